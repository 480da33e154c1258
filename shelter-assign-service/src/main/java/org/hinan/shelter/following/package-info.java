/** Keeping a walker on a route that was chosen earlier, or for someone else. */
@NullMarked
package org.hinan.shelter.following;

import org.jspecify.annotations.NullMarked;
