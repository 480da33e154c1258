/** Stand-ins for the shelters, capacities and people that a town has no file for. No framework. */
@NullMarked
package org.hinan.shelter.estimate;

import org.jspecify.annotations.NullMarked;
