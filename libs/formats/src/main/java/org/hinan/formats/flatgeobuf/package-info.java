/** Reads FlatGeobuf. */
@NullMarked
package org.hinan.formats.flatgeobuf;

import org.jspecify.annotations.NullMarked;
