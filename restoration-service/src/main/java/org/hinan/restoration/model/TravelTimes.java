package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The quickest times between key nodes, kept current as repairs end.
 *
 * <p>A repair only makes one link u–v quicker. So the only trips that gain run from a key that now gets to v sooner by way of
 * u, to a key that now gets to u sooner by way of v. Finding both sides takes O(k) for k keys, and updating them takes the
 * product of their sizes, which is usually far under k².
 */
public final class TravelTimes {
    private final Demand demand;
    private final double horizonMinutes;
    private final KeyTimes atFirst;
    private final Damage damageAtFirst;

    /** By key, how many site ends lie there. */
    private final int[] usesAtFirst;

    private final double[][] minutes;
    private final int[] uses;
    private final Side fromSide;
    private final Side toSide;
    private Damage damage;

    /** Unless {@code keepKeys}, a key's times are no longer kept once its last site is done, which saves most of the work. */
    TravelTimes(RestorationProblem problem, KeyTimes atFirst, boolean keepKeys) {
        demand = problem.demand();
        horizonMinutes = problem.horizonMinutes();
        this.atFirst = atFirst;
        damageAtFirst = new Damage(problem);
        damage = damageAtFirst;
        int keys = atFirst.minutes().length;
        usesAtFirst = new int[keys];
        Arrays.fill(usesAtFirst, 0, keepKeys ? keys : demand.count(), 1);
        IntStream.concat(IntStream.of(atFirst.fromKeys()), IntStream.of(atFirst.toKeys()))
                .filter(key -> key != KeyTimes.NO_KEY)
                .forEach(key -> usesAtFirst[key]++);
        minutes = new double[keys][keys];
        uses = new int[keys];
        fromSide = new Side(keys);
        toSide = new Side(keys);
        reset();
    }

    /** Goes back to the state before any repair. */
    public void reset() {
        for (int key = 0; key < minutes.length; key++) {
            System.arraycopy(atFirst.minutes()[key], 0, minutes[key], 0, minutes.length);
        }
        System.arraycopy(usesAtFirst, 0, uses, 0, uses.length);
        damage = damageAtFirst.copy();
    }

    /** K as things stand. */
    public double accessibility() {
        double total = 0;
        for (int place = 0; place < demand.count(); place++) {
            for (int other = 0; other < place; other++) {
                total += demand.sharesOf(place)[other] * (horizonMinutes - minutes[place][other]);
            }
        }
        return total;
    }

    /** Between two keys, of which the first are the places. */
    public double minutes(int from, int to) {
        return minutes[from][to];
    }

    /** Ends the repair of a site, and returns the gain in K. */
    public double repair(int site) {
        int from = atFirst.fromKeys()[site];
        int to = atFirst.toKeys()[site];
        if (from == KeyTimes.NO_KEY) {
            return 0;
        }
        damage.repair(site);
        double linkMinutes = damage.minutesAt(site);
        double[] fromRow = minutes[from];
        double[] toRow = minutes[to];
        uses[from]--;
        uses[to]--;
        if (linkMinutes >= fromRow[to]) {
            return 0;
        }
        fromSide.clear();
        toSide.clear();
        for (int key = 0; key < uses.length; key++) {
            if (uses[key] == 0) {
                continue;
            }
            if (fromRow[key] + linkMinutes < toRow[key]) {
                fromSide.add(key, fromRow[key], key < demand.count());
            } else if (toRow[key] + linkMinutes < fromRow[key]) {
                toSide.add(key, toRow[key], key < demand.count());
            }
        }
        return shorten(linkMinutes);
    }

    /** Lets trips between the two sides use the link, and returns the gain in K. */
    private double shorten(double linkMinutes) {
        double gain = 0;
        for (int origin = 0; origin < fromSide.size; origin++) {
            int key = fromSide.keys[origin];
            double[] row = minutes[key];
            double overLink = fromSide.minutesToLink[origin] + linkMinutes;
            int places = origin < fromSide.places ? toSide.places : 0;
            for (int destination = 0; destination < toSide.size; destination++) {
                int other = toSide.keys[destination];
                double trip = overLink + toSide.minutesToLink[destination];
                if (trip < row[other]) {
                    if (destination < places) {
                        gain += demand.sharesOf(key)[other] * (row[other] - trip);
                    }
                    row[other] = trip;
                    minutes[other][key] = trip;
                }
            }
        }
        return gain;
    }

    /** The keys on one side of a repaired link that gain from it, places first, with their times to its near end. */
    private static final class Side {
        final int[] keys;
        final double[] minutesToLink;
        int size;
        int places;

        Side(int keyCount) {
            keys = new int[keyCount];
            minutesToLink = new double[keyCount];
        }

        void clear() {
            size = 0;
            places = 0;
        }

        void add(int key, double minutes, boolean isPlace) {
            keys[size] = key;
            minutesToLink[size++] = minutes;
            places += isPlace ? 1 : 0;
        }
    }
}
