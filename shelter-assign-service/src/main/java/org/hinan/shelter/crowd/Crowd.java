package org.hinan.shelter.crowd;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinan.network.town.Party;
import org.hinan.network.walk.Origin;

/**
 * Parties about to set out.
 *
 * @param origins by party, where its walk can begin; empty if it is off the network
 * @param sizes persons, by party
 * @param speeds free walking speeds in metres a second, by party
 * @param nearest the ways to the nearest shelters, which are the same at any speed
 */
public record Crowd(Ground ground, List<List<Origin>> origins, int[] sizes, double[] speeds, NearestWays nearest) {
    /** Each party's route is held in memory, which sets this limit. */
    public static final int MAX_PARTIES = 200_000;

    /** No speed is drawn further than this many standard deviations from its mean. */
    private static final double WIDEST_DRAW = 2;

    public static Crowd of(Ground ground, List<Party> parties, IntFunction<List<Origin>> origins) {
        List<List<Origin>> starts =
                IntStream.range(0, parties.size()).mapToObj(origins).toList();
        return new Crowd(
                ground,
                starts,
                parties.stream().mapToInt(Party::size).toArray(),
                parties.stream().mapToDouble(Party::speed).toArray(),
                new NearestWays(ground, starts));
    }

    public int parties() {
        return sizes.length;
    }

    /**
     * The same parties at other speeds. Each speed is multiplied by {@code factor}, and by a normal draw around 1 whose
     * standard deviation is {@code spread}, which must be under 0.5.
     */
    public Crowd atSpeeds(double factor, double spread, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] others = new double[speeds.length];
        for (int party = 0; party < others.length; party++) {
            double draw = Math.max(-WIDEST_DRAW, Math.min(WIDEST_DRAW, random.nextGaussian()));
            others[party] = speeds[party] * factor * (1 + spread * draw);
        }
        return new Crowd(ground, origins, sizes, others, nearest);
    }
}
