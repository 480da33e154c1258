/** Reads the feature tables of a GeoPackage. */
@NullMarked
package org.hinan.formats.geopackage;

import org.jspecify.annotations.NullMarked;
