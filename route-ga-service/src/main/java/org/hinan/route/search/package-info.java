/** The exact search for the least risk within a length limit, on a graph that knows nothing of streets. */
@NullMarked
package org.hinan.route.search;

import org.jspecify.annotations.NullMarked;
