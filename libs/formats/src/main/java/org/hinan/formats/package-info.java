/** Reads a town's files into its records. {@link org.hinan.formats.TownFiles} is the way in. */
@NullMarked
package org.hinan.formats;

import org.jspecify.annotations.NullMarked;
