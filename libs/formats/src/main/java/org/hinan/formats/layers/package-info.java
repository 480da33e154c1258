/** Turns rows into a town's records, with one mapper for each layer. */
@NullMarked
package org.hinan.formats.layers;

import org.jspecify.annotations.NullMarked;
