package org.hinan.shelter.phone;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hinan.network.town.Shelter;
import org.hinan.shelter.ledger.Tallies;
import org.hinan.shelter.ledger.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A plan that has just been published.
 *
 * @param assignment its id, if it is one
 * @param districtPlan its id, if it is one
 * @param index the plan's place on that front
 * @param drill whether phones show that this is an exercise
 * @param moved the registered parties that it sent to another shelter
 * @param warnings what is doubtful in the plan, and what phones will act on besides it
 */
record PublicationResult(
        @Nullable String assignment,
        @Nullable String districtPlan,
        @Nullable Integer index,
        boolean drill,
        Instant publishedAt,
        int moved,
        List<String> warnings) {

    /** The figures may be left over from a drill, and would turn people away from empty shelters. */
    static PublicationResult of(
            Publication publication, int moved, Tallies tallies, List<Shelter> shelters, List<String> cautions) {
        long inside = shelters.stream().mapToLong(tallies::occupancy).sum();
        long held = shelters.stream()
                .map(tallies::of)
                .filter(Objects::nonNull)
                .mapToLong(Tally::held)
                .sum();
        List<String> warnings = new ArrayList<>(cautions);
        if (inside + held > 0) {
            warnings.add(
                    "The shelters already count %d persons inside and %d places held. If those are from a drill, purge the evacuees and report an occupancy of 0."
                            .formatted(inside, held));
        }
        return new PublicationResult(
                publication.assignment(),
                publication.districtPlan(),
                publication.index(),
                publication.drill(),
                publication.publishedAt(),
                moved,
                warnings);
    }
}
