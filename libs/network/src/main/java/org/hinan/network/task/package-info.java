/** What a long computation needs from its caller: progress, a deadline, and a way to refuse input. */
@NullMarked
package org.hinan.network.task;

import org.jspecify.annotations.NullMarked;
