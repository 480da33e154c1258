/** Areas, and the layers that this service holds for them. */
@NullMarked
package org.hinan.risk.area;

import org.jspecify.annotations.NullMarked;
