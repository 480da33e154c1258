package org.hinan.shelter.plan;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Shelter;
import org.hinan.platform.job.Solved;
import org.hinan.platform.snapshot.Basis;
import org.jspecify.annotations.Nullable;

/**
 * A shelter plan. Counts and means are over persons, so a party of two counts twice.
 *
 * @param assigned persons with a shelter
 * @param unassigned persons with none; the plan's people say why
 * @param meanTime seconds of walking, over those with a shelter; simulated under congestion-aware, and otherwise on empty streets
 * @param maxTime the longest walk in seconds
 * @param meanRisk the risk of a route, over those with a shelter
 * @param passNearer persons who are sent further than to their nearest shelter
 * @param optimal true only when it is proved, on times that include the price of risk
 * @param gap the share of the total that lies above the least possible if parties could split; null where unknown
 * @param shelters those that were open, fit for the hazard and within reach of a road
 * @param roadsRevision changes when the area's roads are imported again, which makes the plan stale
 * @param stale true once that has happened; it still serves phones if it is published
 * @param whatIfs the ids of the what-if closures that the plan avoids
 * @param usesEstimates whether it rests on estimated people, or sends anyone to an estimated shelter or capacity
 */
public record Assignment(
        String id,
        PlanMethod method,
        long assigned,
        long unassigned,
        double meanTime,
        double maxTime,
        double meanRisk,
        long passNearer,
        boolean optimal,
        @Nullable Double gap,
        List<ShelterLoad> shelters,
        AssignmentParameters parameters,
        Basis basis,
        long roadsRevision,
        boolean stale,
        List<String> whatIfs,
        boolean usesEstimates,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt)
        implements Solved {

    /** Those of an area's present shelters that the plan was made with. */
    public List<Shelter> sheltersAmong(List<Shelter> present) {
        Map<String, ShelterLoad> planned = shelters.stream().collect(Collectors.toMap(ShelterLoad::id, load -> load));
        return present.stream()
                .filter(shelter -> planned.containsKey(shelter.id())
                        && planned.get(shelter.id()).is(shelter))
                .toList();
    }

    /**
     * One shelter's part in a plan.
     *
     * @param capacity persons, after the capacity factor, less those inside
     * @param assigned persons
     * @param occupancy the persons inside when the plan was made; null in a plan of release 1.0.0
     * @param welfare whether it is kept for people with needs; null likewise
     */
    public record ShelterLoad(
            String id,
            String name,
            Position position,
            int capacity,
            long assigned,
            @Nullable Integer occupancy,
            @Nullable Boolean welfare) {

        /** Whether a shelter is this one. An id alone will not do: a new file may have numbered its rows anew. */
        public boolean is(Shelter shelter) {
            return id.equals(shelter.id()) && shelter.isAt(position);
        }
    }
}
