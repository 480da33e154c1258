/** What callers get back. */
@NullMarked
package org.hinan.restoration.result;

import org.jspecify.annotations.NullMarked;
