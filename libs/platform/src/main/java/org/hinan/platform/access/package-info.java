/** Who may call what. Every service checks its callers itself, so its own port is no way around the gateway. */
@NullMarked
package org.hinan.platform.access;

import org.jspecify.annotations.NullMarked;
