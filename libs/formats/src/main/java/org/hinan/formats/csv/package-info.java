/** Tables as separated text. */
@NullMarked
package org.hinan.formats.csv;

import org.jspecify.annotations.NullMarked;
