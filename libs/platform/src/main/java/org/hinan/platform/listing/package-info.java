/** Lists in answers: pages of GeoJSON features or of plain items, either of which can be had as CSV. */
@NullMarked
package org.hinan.platform.listing;

import org.jspecify.annotations.NullMarked;
