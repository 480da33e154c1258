package org.hinan.restoration.model;

import java.util.stream.DoubleStream;
import org.hinan.network.task.BadInputException;

/** The places whose trips matter, and each pair's share of the trips. Roads are two-way, so a pair has no direction. */
public final class Demand {
    /** At this and the limit on sites, a table of times between them takes 72 MB. */
    public static final int MAX_PLACES = 1_000;

    private final int[] places;
    private final double[][] shares;

    /** The trips from each place to each other, in any unit. */
    @FunctionalInterface
    public interface Trips {
        double between(int from, int to);
    }

    /** Takes the places as nodes. Two on one node are no time apart. */
    public Demand(int[] places, Trips trips) {
        checkPlaceCount(places.length);
        this.places = places.clone();
        shares = new double[places.length][places.length];
        double total = 0;
        for (int from = 0; from < places.length; from++) {
            for (int to = 0; to < from; to++) {
                shares[from][to] = trips.between(from, to) + trips.between(to, from);
                shares[to][from] = shares[from][to];
                total += shares[from][to];
            }
        }
        if (!(total > 0)) {
            throw new BadInputException(
                    "No trip runs between two different places. Give at least two places a weight, or some 'trips'.");
        }
        for (double[] row : shares) {
            for (int to = 0; to < row.length; to++) {
                row[to] /= total;
            }
        }
    }

    public static Demand even(int... places) {
        return new Demand(places, (from, to) -> 1);
    }

    public static void checkPlaceCount(int count) {
        if (count < 2 || count > MAX_PLACES) {
            throw new BadInputException(
                    "Accessibility is measured between 2 to %d places, and this request has %d. List the places that matter in 'places'."
                            .formatted(MAX_PLACES, count));
        }
    }

    public int count() {
        return places.length;
    }

    public int node(int place) {
        return places[place];
    }

    /** By the other place, the share of each pair that a place is in. The caller must not change the array. */
    public double[] sharesOf(int place) {
        return shares[place];
    }

    /** The share of all trip ends that lie at a place. */
    public double weight(int place) {
        return DoubleStream.of(shares[place]).sum() / 2;
    }
}
