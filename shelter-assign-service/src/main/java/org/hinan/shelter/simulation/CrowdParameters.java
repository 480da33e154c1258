package org.hinan.shelter.simulation;

import org.hinan.network.task.Check;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.ledger.Places;
import org.hinan.shelter.ledger.RegisteredPeople;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that a crowd was simulated with, defaults filled in.
 *
 * @param capacityFactor multiplied every capacity
 * @param defaultCapacity persons, for a shelter whose capacity is unknown
 * @param speedModel how a crowd slowed a walker
 * @param speedFactor multiplied every free walking speed
 * @param speedSpread the standard deviation of a random factor on that speed
 * @param timeLimit seconds of computing
 */
record CrowdParameters(
        double capacityFactor,
        @Nullable Integer defaultCapacity,
        SpeedModel speedModel,
        double speedFactor,
        double speedSpread,
        long seed,
        double timeLimit) {

    /** Refuses a request whose values are out of range. */
    static void check(
            @Nullable Double capacityFactor,
            @Nullable Integer defaultCapacity,
            @Nullable Double speedFactor,
            @Nullable Double speedSpread,
            @Nullable Double timeLimit) {
        Check.positive("capacityFactor", capacityFactor, 1000);
        Check.range("defaultCapacity", defaultCapacity, 0, 10_000_000);
        Check.range("speedFactor", speedFactor, 0.1, 10);
        Check.range("speedSpread", speedSpread, 0, 0.4);
        Check.positive("timeLimit", timeLimit, 3_600);
    }

    Places placesIn(Snapshot snapshot, RegisteredPeople registered) {
        return registered.places(snapshot, capacityFactor, defaultCapacity);
    }
}
