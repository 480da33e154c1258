/** What callers send, checked field by field. */
@NullMarked
package org.hinan.restoration.request;

import org.jspecify.annotations.NullMarked;
