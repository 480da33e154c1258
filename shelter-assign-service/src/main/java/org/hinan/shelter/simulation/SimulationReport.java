package org.hinan.shelter.simulation;

import java.time.Instant;
import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.platform.snapshot.Basis;
import org.jspecify.annotations.Nullable;

/**
 * How a simulated evacuation went. Counts and means are over persons, and times are seconds, over those who arrived.
 *
 * @param assignment the id of the plan that was followed, if any
 * @param compliance null unless the strategy is plan
 * @param arrived persons let into a shelter
 * @param stranded everyone else
 * @param turnedAway persons who met a full shelter at least once, or were walking to one when the last place went
 * @param meanTime seconds, over the persons who arrived
 * @param stdDevTime the standard deviation of their times
 * @param maxTime seconds until the last of them arrived
 * @param peakDensity the most persons a square metre on any link
 * @param curve the share of everyone that is in a shelter, over time
 * @param jams the links on which the most time was lost, of those that jammed
 * @param replay the size of what its replay gives
 */
record SimulationReport(
        String id,
        SimulationRequest.Behaviour strategy,
        @Nullable String assignment,
        @Nullable Double compliance,
        long arrived,
        long stranded,
        long turnedAway,
        double meanTime,
        double stdDevTime,
        double maxTime,
        double peakDensity,
        List<ArrivalShare> curve,
        List<ShelterArrivals> shelters,
        List<Jam> jams,
        ReplaySize replay,
        CrowdParameters parameters,
        Basis basis,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt) {

    /**
     * Who came to one shelter.
     *
     * @param capacity persons, after the capacity factor
     * @param arrived persons let in
     */
    record ShelterArrivals(String id, String name, Position position, int capacity, long arrived) {}

    /**
     * A link that held six persons or more within 1 m of a walker.
     *
     * @param position its middle
     * @param peakDensity persons a square metre
     * @param peakTime when it first reached that
     * @param duration the seconds for which it was jammed
     * @param lostTime the seconds lost on it, summed over persons
     */
    record Jam(
            String link,
            @Nullable String name,
            Position position,
            double peakDensity,
            int peakTime,
            int duration,
            double lostTime) {}

    /**
     * What the replay holds.
     *
     * @param interval the seconds that a frame covers
     * @param linksLeftOut the least crowded of the links that anyone walked
     */
    record ReplaySize(int interval, int frames, int links, int linksLeftOut) {}
}
