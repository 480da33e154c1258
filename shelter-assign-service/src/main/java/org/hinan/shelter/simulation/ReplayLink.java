package org.hinan.shelter.simulation;

import org.jspecify.annotations.Nullable;

/**
 * One link's crowd over time. Densities are persons a square metre.
 *
 * @param peakDensity persons a square metre
 * @param interval the seconds that a frame covers
 * @param densities the mean in each frame, from the start
 */
record ReplayLink(String id, @Nullable String name, double peakDensity, int interval, double[] densities) {}
