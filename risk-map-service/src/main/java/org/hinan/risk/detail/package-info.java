/** One link or one building up close: what puts a link at risk, and correcting what was assumed. */
@NullMarked
package org.hinan.risk.detail;

import org.jspecify.annotations.NullMarked;
