/** What each release stored, as it stored it: how it is frozen, and that today's code opens it whole. */
@NullMarked
package org.hinan.system.release;

import org.jspecify.annotations.NullMarked;
