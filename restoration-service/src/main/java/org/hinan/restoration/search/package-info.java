/**
 * The default method: rules of thumb and a greedy order as starts, a memetic search, and branch and bound for a proof.
 */
@NullMarked
package org.hinan.restoration.search;

import org.jspecify.annotations.NullMarked;
