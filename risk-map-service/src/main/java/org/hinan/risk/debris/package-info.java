/** From buildings to risk on links. No framework. */
@NullMarked
package org.hinan.risk.debris;

import org.jspecify.annotations.NullMarked;
