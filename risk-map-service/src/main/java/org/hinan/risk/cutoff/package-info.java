/** Who debris cuts off from every shelter, and which buildings do it. No framework. */
@NullMarked
package org.hinan.risk.cutoff;

import org.jspecify.annotations.NullMarked;
