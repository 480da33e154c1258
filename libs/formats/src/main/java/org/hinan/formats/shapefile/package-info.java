/** Reads zipped shapefiles. */
@NullMarked
package org.hinan.formats.shapefile;

import org.jspecify.annotations.NullMarked;
