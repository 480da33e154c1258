/** District plans, against scoring every plan. */
@NullMarked
package org.hinan.bench.districts;

import org.jspecify.annotations.NullMarked;
