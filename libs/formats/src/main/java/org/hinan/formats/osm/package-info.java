/** OpenStreetMap extracts: the two file formats, and what the tags mean. */
@NullMarked
package org.hinan.formats.osm;

import org.jspecify.annotations.NullMarked;
