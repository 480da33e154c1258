/** Crowd simulations of an area, and comparisons of methods by them: running one, storing it, and reading it back. */
@NullMarked
package org.hinan.shelter.simulation;

import org.jspecify.annotations.NullMarked;
