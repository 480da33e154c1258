/** GeoJSON (RFC 7946). */
@NullMarked
package org.hinan.formats.geojson;

import org.jspecify.annotations.NullMarked;
