package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.districts.Ward;
import org.jspecify.annotations.Nullable;

/**
 * A ward of your own.
 *
 * @param districts in the order of the rows of the tables
 * @param shelters in the order of their columns
 * @param distances metres, with a row for each district and a column for each shelter; null where it cannot get there
 * @param crosses in the same layout, the ids of the other districts that each walk passes through; none if absent or empty
 * @param method enumerate by default
 * @param maxDistance metres from a district to its shelter; no limit by default
 * @param maxLoadRatio a shelter's persons ÷ capacity; no limit by default
 * @param pins districts' ids, each with the id of the shelter that it must have
 * @param forbid pairs that no plan may use
 * @param ownPlan a shelter for every district, such as today's plan, to be scored and placed against the front
 * @param samples how many valid plans to draw uniformly; none by default
 * @param particles for pso; 500 by default
 * @param updates for pso; 100 by default
 * @param seed 0 by default
 * @param timeLimit seconds for the search; 120 by default
 */
record DistrictSolverRequest(
        List<GivenDistrict> districts,
        List<GivenShelter> shelters,
        List<List<@Nullable Double>> distances,
        @Nullable List<List<List<String>>> crosses,
        @Nullable DistrictMethod method,
        @Nullable Double maxDistance,
        @Nullable Double maxLoadRatio,
        @Nullable Map<String, String> pins,
        @Nullable List<DistrictPair> forbid,
        @Nullable Map<String, String> ownPlan,
        @Nullable Integer samples,
        @Nullable Integer particles,
        @Nullable Integer updates,
        @Nullable Long seed,
        @Nullable Double timeLimit)
        implements Wishes {

    /**
     * A district.
     *
     * @param id any text
     * @param population persons
     * @param neighbours ids, which only pso reads
     */
    record GivenDistrict(
            String id, int population, @Nullable List<String> neighbours) {}

    /**
     * A shelter, with its capacity in persons.
     *
     * @param id any text
     * @param capacity persons
     */
    record GivenShelter(String id, int capacity) {}

    DistrictSolverRequest {
        Wishes.checkLimits(maxDistance, maxLoadRatio, samples);
        Wishes.checkSearch(method, particles, updates, timeLimit);
        Check.size("districts", districts, 1, Ward.MAX_DISTRICTS);
        Check.size("shelters", shelters, 1, Ward.MAX_SHELTERS);
        Ward.requireWithinLimits(districts.size(), shelters.size());
    }

    Roster roster() {
        return Roster.ofIds(
                districts.stream().map(GivenDistrict::id).toList(),
                shelters.stream().map(GivenShelter::id).toList());
    }

    Ward ward(Roster roster) {
        int[] capacities = shelters.stream().mapToInt(GivenShelter::capacity).toArray();
        for (int shelter = 0; shelter < capacities.length; shelter++) {
            Check.range("shelters[" + shelter + "].capacity", capacities[shelter], 1, 1e9);
        }
        int[] populations =
                districts.stream().mapToInt(GivenDistrict::population).toArray();
        int[][] neighbours = new int[populations.length][];
        for (int district = 0; district < populations.length; district++) {
            String field = "districts[" + district + "]";
            Check.range(field + ".population", populations[district], 0, 1e9);
            neighbours[district] = others(
                    field + ".neighbours",
                    requireNonNullElse(districts.get(district).neighbours(), List.of()),
                    district,
                    roster);
        }
        return new Ward(populations, neighbours, capacities, metres(), crossed(roster));
    }

    private double[][] metres() {
        requireShape("distances", distances);
        double[][] metres = new double[districts.size()][shelters.size()];
        for (int district = 0; district < metres.length; district++) {
            String field = "distances[" + district + "]";
            for (int shelter = 0; shelter < shelters.size(); shelter++) {
                Double given = distances.get(district).get(shelter);
                Check.range(field, given, 0, 1e7);
                metres[district][shelter] = given == null ? Double.POSITIVE_INFINITY : Math.abs(given);
            }
        }
        return metres;
    }

    private int[][][] crossed(Roster roster) {
        int[][][] crossed = new int[districts.size()][shelters.size()][];
        Stream.of(crossed).forEach(row -> Arrays.fill(row, new int[0]));
        if (crosses != null && !crosses.isEmpty()) {
            requireShape("crosses", crosses);
            for (int district = 0; district < crossed.length; district++) {
                String field = "crosses[" + district + "]";
                for (int shelter = 0; shelter < shelters.size(); shelter++) {
                    crossed[district][shelter] =
                            others(field, crosses.get(district).get(shelter), district, roster);
                }
            }
        }
        return crossed;
    }

    private static int[] others(String field, List<String> ids, int own, Roster roster) {
        return ids.stream()
                .mapToInt(id -> roster.district(field, id))
                .filter(other -> other != own)
                .distinct()
                .toArray();
    }

    private void requireShape(String field, List<? extends List<?>> table) {
        if (table.size() != districts.size()) {
            throw new BadInputException("'%s' has %d rows and there are %d districts. Give one row for each district."
                    .formatted(field, table.size(), districts.size()));
        }
        for (int row = 0; row < table.size(); row++) {
            if (table.get(row).size() != shelters.size()) {
                throw new BadInputException(
                        "'%s[%d]' has %d entries and there are %d shelters. Give one entry for each shelter."
                                .formatted(field, row, table.get(row).size(), shelters.size()));
            }
        }
    }
}
