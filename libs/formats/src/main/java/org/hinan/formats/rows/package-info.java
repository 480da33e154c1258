/** The rows that every table and geometry format becomes, and how their columns are matched to fields. */
@NullMarked
package org.hinan.formats.rows;

import org.jspecify.annotations.NullMarked;
