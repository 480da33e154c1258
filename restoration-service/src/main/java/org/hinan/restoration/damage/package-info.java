/** An area's imported table of road damage. */
@NullMarked
package org.hinan.restoration.damage;

import org.jspecify.annotations.NullMarked;
