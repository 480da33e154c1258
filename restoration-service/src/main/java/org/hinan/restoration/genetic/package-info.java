/** The genetic algorithm that Arimura and others published, and their Monte Carlo baseline. */
@NullMarked
package org.hinan.restoration.genetic;

import org.jspecify.annotations.NullMarked;
