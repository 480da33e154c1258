/** Every error as an RFC 9457 problem document. */
@NullMarked
package org.hinan.platform.problem;

import org.jspecify.annotations.NullMarked;
