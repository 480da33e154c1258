/** Closures: real reports, which hold in every scenario, and what-ifs, which hold in one. */
@NullMarked
package org.hinan.risk.closure;

import org.jspecify.annotations.NullMarked;
