/** A fictional town from a seeded generator. It is drawn in metres, with x east and y north of its south-west corner. */
@NullMarked
package org.hinan.standalone.sample;

import org.jspecify.annotations.NullMarked;
