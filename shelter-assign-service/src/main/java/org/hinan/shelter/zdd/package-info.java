/** A zero-suppressed decision diagram, which holds a huge family of sets in little memory. */
@NullMarked
package org.hinan.shelter.zdd;

import org.jspecify.annotations.NullMarked;
