/**
 * Measures an area's districts on its streets: a point in each, the walks to the shelters, what those cross, and which
 * districts are neighbours.
 */
@NullMarked
package org.hinan.shelter.survey;

import org.jspecify.annotations.NullMarked;
