package org.hinan.risk.isolation;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.town.District;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.risk.cutoff.Estimate;
import org.hinan.risk.cutoff.Outcome;
import org.hinan.risk.cutoff.Town;
import org.jspecify.annotations.Nullable;

/**
 * Who is cut off from every shelter.
 *
 * @param inputs how much of what the risk map rests on was assumed
 * @param persons the persons on the network, whom the other figures are about
 * @param offNetwork the persons too far from any usable road to be judged
 * @param alwaysCutOff the persons who are cut off even with no debris
 * @param cutOff the expected persons cut off, those included
 * @param retrofit the first 1,000 buildings by how many people their safety would free; one that frees nobody is left out
 */
record IsolationResult(
        int samples,
        long seed,
        Basis basis,
        RiskInputs inputs,
        List<String> assumptions,
        List<String> warnings,
        long persons,
        long offNetwork,
        long alwaysCutOff,
        SampledFigure cutOff,
        List<DistrictIsolation> districts,
        List<RetrofitGain> retrofit,
        List<BuildingIsolation> buildings) {

    private static final int MAX_RANKED = 1000;

    /**
     * A figure found by sampling, between the ends of its 95% confidence interval.
     *
     * @param value the estimate
     * @param low the lower end of the interval
     * @param high its upper end
     */
    record SampledFigure(double value, double low, double high) {

        static SampledFigure of(Estimate estimate) {
            return per(estimate, 1);
        }

        static SampledFigure per(Estimate estimate, double whole) {
            return new SampledFigure(
                    Round.fine(estimate.value() / whole),
                    Round.fine(estimate.low() / whole),
                    Round.fine(estimate.high() / whole));
        }
    }

    /**
     * A building's chance of being cut off.
     *
     * @param status how it stands with no debris
     * @param probability null off the network
     * @param low the lower end of Wilson's 95% interval
     * @param high its upper end
     * @param persons the persons inside its footprint
     */
    record BuildingIsolation(
            String id,
            Outcome.Standing status,
            @Nullable Double probability,
            @Nullable Double low,
            @Nullable Double high,
            long persons) {

        static BuildingIsolation of(String id, Outcome.Home home) {
            if (home.chance() == null) {
                return new BuildingIsolation(id, home.standing(), null, null, null, home.persons());
            }
            SampledFigure chance = SampledFigure.of(home.chance());
            return new BuildingIsolation(
                    id, home.standing(), chance.value(), chance.low(), chance.high(), home.persons());
        }
    }

    /**
     * How a district's people fare.
     *
     * @param persons the persons in it who are on the network
     * @param alwaysCutOff those who are cut off even with no debris
     * @param cutOff the expected persons cut off
     * @param share the same as a share of its people, or null if it has none
     * @param anyone the chance that at least one of them is cut off
     */
    record DistrictIsolation(
            String id,
            String name,
            long persons,
            long alwaysCutOff,
            SampledFigure cutOff,
            @Nullable SampledFigure share,
            SampledFigure anyone) {

        static DistrictIsolation of(District district, Outcome.Population people) {
            return new DistrictIsolation(
                    district.id(),
                    district.name(),
                    people.persons(),
                    people.alwaysCutOff(),
                    SampledFigure.of(people.cutOff()),
                    people.persons() == 0 ? null : SampledFigure.per(people.cutOff(), (double) people.persons()),
                    SampledFigure.of(people.anyone()));
        }
    }

    /**
     * What making one building safe, and no other, would do.
     *
     * @param id the building's
     * @param personsFreed the expected persons who are no longer cut off
     */
    record RetrofitGain(String id, Position position, double personsFreed) {}

    static IsolationResult of(IsolationRequest.Settings settings, Snapshot snapshot, Town town, Outcome outcome) {
        return new IsolationResult(
                settings.samples(),
                settings.seed(),
                snapshot.basis(),
                snapshot.riskMap().inputs(),
                Caveats.assumptions(town),
                Caveats.warnings(town, outcome),
                outcome.area().persons(),
                outcome.personsOffNetwork(),
                outcome.area().alwaysCutOff(),
                SampledFigure.of(outcome.area().cutOff()),
                IntStream.range(0, town.districts().size())
                        .mapToObj(at -> DistrictIsolation.of(
                                town.districts().get(at), outcome.districts().get(at)))
                        .toList(),
                outcome.retrofit().stream()
                        .limit(MAX_RANKED)
                        .map(gain -> new RetrofitGain(
                                town.buildings().get(gain.building()).id(),
                                Position.of(town.buildings()
                                        .get(gain.building())
                                        .footprint()
                                        .getInteriorPoint()
                                        .getCoordinate()),
                                Round.fine(gain.persons())))
                        .toList(),
                IntStream.range(0, town.buildings().size())
                        .mapToObj(at -> BuildingIsolation.of(
                                town.buildings().get(at).id(),
                                outcome.buildings().get(at)))
                        .toList());
    }
}
