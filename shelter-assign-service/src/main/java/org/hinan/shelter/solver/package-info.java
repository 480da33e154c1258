/** Shelter assignment on the caller's own table of times. */
@NullMarked
package org.hinan.shelter.solver;

import org.jspecify.annotations.NullMarked;
