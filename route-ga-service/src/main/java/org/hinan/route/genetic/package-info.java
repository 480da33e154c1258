/** The genetic algorithm for safe routes that Shimura and Yamamoto published. */
@NullMarked
package org.hinan.route.genetic;

import org.jspecify.annotations.NullMarked;
