/** Excel workbooks. */
@NullMarked
package org.hinan.formats.xlsx;

import org.jspecify.annotations.NullMarked;
