/** Positions in WGS 84, and the local projection in which they are measured in metres. */
@NullMarked
package org.hinan.network.geo;

import org.jspecify.annotations.NullMarked;
