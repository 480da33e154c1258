/** Two scenarios of one area, side by side. */
@NullMarked
package org.hinan.risk.comparison;

import org.jspecify.annotations.NullMarked;
