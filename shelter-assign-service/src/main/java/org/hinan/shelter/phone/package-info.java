/** Publishing a plan, and telling each phone where to go under it. */
@NullMarked
package org.hinan.shelter.phone;

import org.jspecify.annotations.NullMarked;
