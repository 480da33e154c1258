/** The call and the job that say who is cut off from every shelter. */
@NullMarked
package org.hinan.risk.isolation;

import org.jspecify.annotations.NullMarked;
