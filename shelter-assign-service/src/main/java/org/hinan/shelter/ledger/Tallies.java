package org.hinan.shelter.ledger;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;

/**
 * An area's tallies, each paired with the shelter that it now stands for: the one at its place that has its id, or else
 * its name. An id alone will not do, since a new file may have numbered its rows anew.
 */
public final class Tallies {
    private final Map<String, Tally> byId = new HashMap<>();
    private final Map<String, String> tallyOfShelter = new HashMap<>();
    private final Map<String, String> shelterOfTally = new HashMap<>();
    private final Instant nextExpiry;

    Tallies(List<Tally> tallies, List<Shelter> shelters, Instant nextExpiry) {
        this.nextExpiry = nextExpiry;
        tallies.forEach(this::put);
        pair(tallies, shelters, Tally::shelter, Shelter::id);
        if (shelterOfTally.size() < tallies.size()) {
            pair(tallies, shelters, Tally::name, Shelter::name);
        }
    }

    private void pair(
            List<Tally> tallies,
            List<Shelter> shelters,
            Function<Tally, String> wanted,
            Function<Shelter, String> key) {
        Map<String, List<Tally>> byKey = tallies.stream().collect(Collectors.groupingBy(wanted));
        for (Shelter shelter : shelters) {
            for (Tally tally : byKey.getOrDefault(key.apply(shelter), List.of())) {
                if (!shelterOfTally.containsKey(tally.id())
                        && !tallyOfShelter.containsKey(shelter.id())
                        && shelter.isAt(tally.position())) {
                    pair(tally, shelter);
                }
            }
        }
    }

    void pair(Tally tally, Shelter shelter) {
        tallyOfShelter.put(shelter.id(), tally.id());
        shelterOfTally.put(tally.id(), shelter.id());
    }

    void put(Tally tally) {
        byId.put(tally.id(), tally);
    }

    public Tally get(String id) {
        return requireNonNull(byId.get(id));
    }

    /** Null until someone is sent to the shelter, or reports on it. */
    public @Nullable Tally of(Shelter shelter) {
        return byId.get(tallyOfShelter.get(shelter.id()));
    }

    /** The present id of a tally's shelter, or null if the area no longer has it. */
    public @Nullable String shelterOf(String tally) {
        return shelterOfTally.get(tally);
    }

    /** Those with a report, occupancy or holds that stand for none of the shelters, by name. */
    public List<Tally> orphans() {
        return byId.values().stream()
                .filter(tally -> !shelterOfTally.containsKey(tally.id()) && !tally.isBlank())
                .sorted(Comparator.comparing(Tally::name))
                .toList();
    }

    public int occupancy(Shelter shelter) {
        Tally tally = of(shelter);
        return tally == null ? 0 : tally.occupancy();
    }

    /** When the first of the holds expires, which changes the figures although nobody writes. */
    public Instant nextExpiry() {
        return nextExpiry;
    }
}
