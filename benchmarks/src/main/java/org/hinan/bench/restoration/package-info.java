/** Repair schedules, against JGraphT and against the published methods. */
@NullMarked
package org.hinan.bench.restoration;

import org.jspecify.annotations.NullMarked;
