/** The calls of phones under load. */
@NullMarked
package org.hinan.bench.phones;

import org.jspecify.annotations.NullMarked;
