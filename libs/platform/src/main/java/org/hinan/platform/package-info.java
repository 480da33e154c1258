/** The start-up that every service shares. */
@NullMarked
package org.hinan.platform;

import org.jspecify.annotations.NullMarked;
