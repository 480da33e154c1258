package org.hinan.shelter.districts;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The shelters that each district could have in a valid plan, as far as one pair at a time can tell: the district, and
 * all that must go with it, are within reach, are permitted, and fit. Not thread-safe.
 */
public final class Options {
    private final Ward ward;
    private final long[] mostPersons;
    private final boolean[][] open;
    private final int[] seenAt;
    private final IntArrayList queue = new IntArrayList();
    private int visit;

    /** A test of a district and a shelter. */
    @FunctionalInterface
    public interface Pairs {
        boolean test(int district, int shelter);
    }

    private Options(Ward ward, long[] mostPersons, Pairs allowed) {
        this.ward = ward;
        this.mostPersons = mostPersons;
        seenAt = new int[ward.districts()];
        open = new boolean[ward.shelters()][ward.districts()];
        for (int shelter = 0; shelter < open.length; shelter++) {
            for (int district = 0; district < seenAt.length; district++) {
                open[shelter][district] = allowed.test(district, shelter);
            }
            prune(shelter);
        }
    }

    public static Options of(Ward ward, Rules rules) {
        long[] mostPersons = IntStream.range(0, ward.shelters())
                .mapToLong(shelter -> rules.mostPersons(ward.capacity(shelter)))
                .toArray();
        return new Options(
                ward,
                mostPersons,
                (district, shelter) ->
                        rules.isWithinReach(ward.metres(district, shelter)) && rules.permits(district, shelter));
    }

    /** Whatever needs a district that fails fails too, so one pass settles every pair. */
    private void prune(int shelter) {
        boolean nothingCanFail = IntStream.range(0, seenAt.length).allMatch(district -> open[shelter][district])
                && IntStream.range(0, seenAt.length).mapToLong(ward::population).sum() <= mostPersons[shelter];
        for (int district = 0; district < seenAt.length && !nothingCanFail; district++) {
            open[shelter][district] = open[shelter][district] && fits(district, shelter);
        }
    }

    private boolean fits(int district, int shelter) {
        long[] persons = {0};
        return visitNeeds(district, shelter, needed -> {
            persons[0] += ward.population(needed);
            return open[shelter][needed] && persons[0] <= mostPersons[shelter];
        });
    }

    /** Those of the options that pass a test, and need none that fails it. */
    public Options only(Pairs kept) {
        return new Options(
                ward, mostPersons, (district, shelter) -> open[shelter][district] && kept.test(district, shelter));
    }

    /** The options of some districts among some shelters, both numbered anew in the order given. */
    public Options among(int[] districts, int[] shelters) {
        Int2IntOpenHashMap local = new Int2IntOpenHashMap(
                districts, IntStream.range(0, districts.length).toArray());
        double[][] metres = new double[districts.length][shelters.length];
        int[][][] crosses = new int[districts.length][shelters.length][];
        for (int row = 0; row < districts.length; row++) {
            for (int column = 0; column < shelters.length; column++) {
                int[] crossed = ward.crosses(districts[row], shelters[column]);
                boolean usable = has(districts[row], shelters[column])
                        && IntStream.of(crossed).allMatch(local::containsKey);
                metres[row][column] = usable ? ward.metres(districts[row], shelters[column]) : Double.POSITIVE_INFINITY;
                crosses[row][column] =
                        usable ? IntStream.of(crossed).map(local::get).toArray() : IntArrays.EMPTY_ARRAY;
            }
        }
        Ward part = new Ward(
                IntStream.of(districts).map(ward::population).toArray(),
                new int[districts.length][0],
                IntStream.of(shelters).map(ward::capacity).toArray(),
                metres,
                crosses);
        return new Options(
                part,
                IntStream.of(shelters).mapToLong(this::mostPersons).toArray(),
                (row, column) -> metres[row][column] < Double.POSITIVE_INFINITY);
    }

    public Ward ward() {
        return ward;
    }

    public long mostPersons(int shelter) {
        return mostPersons[shelter];
    }

    public boolean has(int district, int shelter) {
        return open[shelter][district];
    }

    public int[] districtsOf(int shelter) {
        return IntStream.range(0, ward.districts())
                .filter(district -> open[shelter][district])
                .toArray();
    }

    public int[] sheltersOf(int district) {
        return IntStream.range(0, ward.shelters())
                .filter(shelter -> open[shelter][district])
                .toArray();
    }

    /** The districts that have no option. */
    public int[] withoutAny() {
        return IntStream.range(0, ward.districts())
                .filter(district -> IntStream.range(0, open.length).noneMatch(shelter -> open[shelter][district]))
                .toArray();
    }

    /** The district itself, then those that its walk to a shelter crosses, then those that theirs cross, and so on. */
    public int[] needs(int district, int shelter) {
        visitNeeds(district, shelter, needed -> true);
        return queue.toIntArray();
    }

    /** Stops, and returns false, at the first district that fails the test. */
    private boolean visitNeeds(int district, int shelter, IntPredicate test) {
        queue.clear();
        queue.add(district);
        seenAt[district] = ++visit;
        for (int next = 0; next < queue.size(); next++) {
            if (!test.test(queue.getInt(next))) {
                return false;
            }
            for (int crossed : ward.crosses(queue.getInt(next), shelter)) {
                if (seenAt[crossed] != visit) {
                    seenAt[crossed] = visit;
                    queue.add(crossed);
                }
            }
        }
        return true;
    }
}
