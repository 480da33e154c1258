/** Checks and repairs that all readers share, and the warnings that they raise. */
@NullMarked
package org.hinan.formats.values;

import org.jspecify.annotations.NullMarked;
