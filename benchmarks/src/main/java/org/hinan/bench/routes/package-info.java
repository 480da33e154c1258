/** Benchmarks of the route searches, and the routers that they are compared with. */
@NullMarked
package org.hinan.bench.routes;

import org.jspecify.annotations.NullMarked;
