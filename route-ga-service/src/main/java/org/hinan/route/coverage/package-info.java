/** How long it takes to walk to the nearest shelter, from everywhere, which shows where shelters are missing. */
@NullMarked
package org.hinan.route.coverage;

import org.jspecify.annotations.NullMarked;
