/** Each main job at a usual size and at ten times that, for time and memory. */
@NullMarked
package org.hinan.bench.growth;

import org.jspecify.annotations.NullMarked;
