/** Seating people in shelters, against OR-Tools and at the size of a metropolis. */
@NullMarked
package org.hinan.bench.shelters;

import org.jspecify.annotations.NullMarked;
