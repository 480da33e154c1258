/** The tables that more than one service reads, as JPA entities. Each has one writer: see ARCHITECTURE.md. */
@NullMarked
package org.hinan.platform.store;

import org.jspecify.annotations.NullMarked;
