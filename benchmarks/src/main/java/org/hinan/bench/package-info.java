/** The program behind {@code ./hinan bench}. */
@NullMarked
package org.hinan.bench;

import org.jspecify.annotations.NullMarked;
