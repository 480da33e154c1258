package org.hinan.shelter.districtplan;

import java.util.List;
import java.util.Map;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/** The fields that a request on an area shares with one on the caller's own tables. */
interface Wishes {
    int MAX_SAMPLES = 100_000;

    @Nullable
    DistrictMethod method();

    @Nullable
    Double maxDistance();

    @Nullable
    Double maxLoadRatio();

    @Nullable
    Map<String, String> pins();

    @Nullable
    List<DistrictPair> forbid();

    @Nullable
    Map<String, String> ownPlan();

    @Nullable
    Integer samples();

    @Nullable
    Integer particles();

    @Nullable
    Integer updates();

    @Nullable
    Long seed();

    @Nullable
    Double timeLimit();

    static void checkLimits(@Nullable Double maxDistance, @Nullable Double maxLoadRatio, @Nullable Integer samples) {
        Check.range("maxDistance", maxDistance, 0, 1e9);
        Check.range("maxLoadRatio", maxLoadRatio, 0, 1e9);
        Check.range("samples", samples, 0, MAX_SAMPLES);
    }

    static void checkSearch(
            @Nullable DistrictMethod method,
            @Nullable Integer particles,
            @Nullable Integer updates,
            @Nullable Double timeLimit) {
        Check.range("particles", particles, 1, 100_000);
        Check.range("updates", updates, 0, 1_000_000);
        Check.positive("timeLimit", timeLimit, 3_600);
        if (method != DistrictMethod.PSO && (particles != null || updates != null)) {
            throw new BadInputException("'particles' and 'updates' are for the method pso alone.");
        }
    }
}
