/** Walks between points of a town: joining its streets, leaving closures, and passing a stop on the way. */
@NullMarked
package org.hinan.route.walking;

import org.jspecify.annotations.NullMarked;
