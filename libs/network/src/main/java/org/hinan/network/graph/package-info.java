/** A directed graph as parallel arrays, and shortest paths on it. It knows nothing of streets. */
@NullMarked
package org.hinan.network.graph;

import org.jspecify.annotations.NullMarked;
