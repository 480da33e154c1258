/**
 * Where to go from a position, under the published plan and whatever has closed or filled since. It stores nothing.
 */
@NullMarked
package org.hinan.shelter.guide;

import org.jspecify.annotations.NullMarked;
