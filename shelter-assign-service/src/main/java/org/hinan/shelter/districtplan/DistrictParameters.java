package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.swarm.Swarm;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that district plans were sought with, defaults filled in.
 *
 * @param maxDistance null for no limit
 * @param maxLoadRatio null for no limit
 * @param pins districts' ids, each with the id of the shelter that it had to have
 * @param forbid pairs that no plan could use
 * @param samples how many valid plans were to be drawn
 * @param particles null unless the method is pso
 * @param updates null unless the method is pso
 * @param timeLimit seconds
 */
public record DistrictParameters(
        @Nullable Double maxDistance,
        @Nullable Double maxLoadRatio,
        Map<String, String> pins,
        List<DistrictPair> forbid,
        int samples,
        @Nullable Integer particles,
        @Nullable Integer updates,
        long seed,
        double timeLimit) {
    static final double DEFAULT_SECONDS = 120;

    static DistrictParameters of(Wishes wishes, Rules rules) {
        boolean swarm = wishes.method() == DistrictMethod.PSO;
        return new DistrictParameters(
                LooserLimits.finite(rules.maxMetres()),
                LooserLimits.finite(rules.maxLoadRatio()),
                requireNonNullElse(wishes.pins(), Map.of()),
                requireNonNullElse(wishes.forbid(), List.of()),
                requireNonNullElse(wishes.samples(), 0),
                swarm ? requireNonNullElse(wishes.particles(), Swarm.PAPER_PARTICLES) : null,
                swarm ? requireNonNullElse(wishes.updates(), Swarm.PAPER_UPDATES) : null,
                requireNonNullElse(wishes.seed(), 0L),
                requireNonNullElse(wishes.timeLimit(), DEFAULT_SECONDS));
    }
}
