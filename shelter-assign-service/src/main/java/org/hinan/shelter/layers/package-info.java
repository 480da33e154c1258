/** The shelters, districts and people of an area: importing them, listing them, and estimating what is missing. */
@NullMarked
package org.hinan.shelter.layers;

import org.jspecify.annotations.NullMarked;
