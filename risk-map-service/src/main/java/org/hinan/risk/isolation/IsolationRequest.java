package org.hinan.risk.isolation;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.Check;
import org.hinan.risk.cutoff.Isolation;
import org.jspecify.annotations.Nullable;

/**
 * How to sample.
 *
 * @param samples the earthquakes to play out, from 10 to 100,000; 1,000 unless given
 * @param seed the same seed and data give the same result; 0 unless given
 */
record IsolationRequest(@Nullable Integer samples, @Nullable Long seed) {

    private static final int DEFAULT_SAMPLES = 1000;

    /** A request that has been checked, with its defaults filled in. */
    record Settings(int samples, long seed) {}

    Settings toSettings() {
        Check.range("samples", samples, Isolation.MIN_SAMPLES, Isolation.MAX_SAMPLES);
        return new Settings(requireNonNullElse(samples, DEFAULT_SAMPLES), requireNonNullElse(seed, 0L));
    }
}
