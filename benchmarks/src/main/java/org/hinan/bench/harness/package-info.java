/** What every benchmark shares: towns, servers, clocks and the table of figures. */
@NullMarked
package org.hinan.bench.harness;

import org.jspecify.annotations.NullMarked;
