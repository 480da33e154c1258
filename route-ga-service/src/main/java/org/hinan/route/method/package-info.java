/** Runs either search behind one face. */
@NullMarked
package org.hinan.route.method;

import org.jspecify.annotations.NullMarked;
