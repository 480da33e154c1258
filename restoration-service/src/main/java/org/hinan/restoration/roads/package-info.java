/** An area as repair crews see it: its drivable roads, the damage on them, and the places whose trips matter. */
@NullMarked
package org.hinan.restoration.roads;

import org.jspecify.annotations.NullMarked;
