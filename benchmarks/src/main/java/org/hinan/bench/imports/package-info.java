/** Imports, over HTTP on PostGIS. */
@NullMarked
package org.hinan.bench.imports;

import org.jspecify.annotations.NullMarked;
