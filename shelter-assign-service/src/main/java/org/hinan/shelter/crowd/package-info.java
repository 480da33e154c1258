/**
 * The crowd simulation. A {@link org.hinan.shelter.crowd.Crowd} is people on a town's streets, {@link
 * org.hinan.shelter.crowd.Strategies} says where they head, and {@link org.hinan.shelter.crowd.Simulation} walks them
 * there. {@link org.hinan.shelter.crowd.JamLog} can watch it.
 */
@NullMarked
package org.hinan.shelter.crowd;

import org.jspecify.annotations.NullMarked;
