/** Benchmarks of the risk map, in memory and through the running suite. */
@NullMarked
package org.hinan.bench.risk;

import org.jspecify.annotations.NullMarked;
