/** Finds the table in a grid of cells, among titles, notes and totals. Separated text and sheets are both grids. */
@NullMarked
package org.hinan.formats.grid;

import org.jspecify.annotations.NullMarked;
