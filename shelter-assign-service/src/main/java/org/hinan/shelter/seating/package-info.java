/** Gives parties their shelters, from a table of times. No framework, and no streets. */
@NullMarked
package org.hinan.shelter.seating;

import org.jspecify.annotations.NullMarked;
