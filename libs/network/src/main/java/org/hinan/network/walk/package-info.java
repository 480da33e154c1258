/**
 * Walking under a scenario: getting on and off the graph, out of a closed zone, to a shelter, and the directions for
 * the way.
 */
@NullMarked
package org.hinan.network.walk;

import org.jspecify.annotations.NullMarked;
