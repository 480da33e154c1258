/** Cuts road lines at their junctions and joins them between, whichever format they came from. */
@NullMarked
package org.hinan.formats.lines;

import org.jspecify.annotations.NullMarked;
