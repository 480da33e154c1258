/** The risk map as Mapbox vector tiles. */
@NullMarked
package org.hinan.risk.tiles;

import org.jspecify.annotations.NullMarked;
