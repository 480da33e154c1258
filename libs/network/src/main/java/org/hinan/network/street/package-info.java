/**
 * An area's links as one measured, indexed network, and the graph that each mode of travel sees in it. Nothing here
 * depends on a scenario.
 */
@NullMarked
package org.hinan.network.street;

import org.jspecify.annotations.NullMarked;
