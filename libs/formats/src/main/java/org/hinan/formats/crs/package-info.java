/** Understands the coordinate system that a file or a user names, and brings positions from it to WGS 84. */
@NullMarked
package org.hinan.formats.crs;

import org.jspecify.annotations.NullMarked;
