package org.hinan.shelter.crowd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.town.Party;
import org.hinan.network.walk.Origin;
import org.hinan.shelter.walking.PartyWalks;

/**
 * Parties about to set out.
 *
 * @param origins by party, where its walk can begin; empty if it is off the network
 * @param sizes persons, by party
 * @param speeds free walking speeds in metres a second, by party
 * @param nearest the ways to the nearest shelters, which are the same at any speed
 * @param grounds by party, the streets and doors that it can use; all share the links and shelters of {@code ground}
 */
public record Crowd(
        Ground ground,
        List<List<Origin>> origins,
        int[] sizes,
        double[] speeds,
        NearestWays nearest,
        List<Ground> grounds) {
    /** Each party's route is held in memory, which sets this limit. */
    public static final int MAX_PARTIES = 200_000;

    /** No speed is drawn further than this many standard deviations from its mean. */
    private static final double WIDEST_DRAW = 2;

    /** Parties that all use the same ground. */
    public Crowd(Ground ground, List<List<Origin>> origins, int[] sizes, double[] speeds, NearestWays nearest) {
        this(ground, origins, sizes, speeds, nearest, Collections.nCopies(sizes.length, ground));
    }

    public static Crowd of(Ground ground, List<Party> parties, IntFunction<List<Origin>> origins) {
        return of(ground, Collections.nCopies(parties.size(), ground), parties, origins);
    }

    /** Parties as they were placed, each on the ground of its cohort. The defaults give the widths that roads lack. */
    public static Crowd of(PartyWalks walks, Defaults defaults, List<Party> parties) {
        List<Ground> byCohort = walks.cohorts().stream()
                .map(cohort -> new Ground(cohort.streets(), defaults, cohort.doors()))
                .toList();
        List<Ground> grounds = new ArrayList<>(Collections.nCopies(parties.size(), byCohort.get(0)));
        for (int cohort = 1; cohort < byCohort.size(); cohort++) {
            Ground ground = byCohort.get(cohort);
            walks.cohorts().get(cohort).members().stream().forEach(party -> grounds.set(party, ground));
        }
        return of(byCohort.get(0), grounds, parties, walks::origins);
    }

    private static Crowd of(
            Ground ground, List<Ground> grounds, List<Party> parties, IntFunction<List<Origin>> origins) {
        List<List<Origin>> starts =
                IntStream.range(0, parties.size()).mapToObj(origins).toList();
        return new Crowd(
                ground,
                starts,
                parties.stream().mapToInt(Party::size).toArray(),
                parties.stream().mapToDouble(Party::speed).toArray(),
                new NearestWays(grounds, starts),
                grounds);
    }

    /** The parties on each ground. */
    public Map<Ground, int[]> byGround() {
        Map<Ground, IntArrayList> lists = new LinkedHashMap<>();
        for (int party = 0; party < parties(); party++) {
            lists.computeIfAbsent(grounds.get(party), unused -> new IntArrayList())
                    .add(party);
        }
        Map<Ground, int[]> members = new LinkedHashMap<>();
        lists.forEach((each, parties) -> members.put(each, parties.toIntArray()));
        return members;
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
        return new Crowd(ground, origins, sizes, others, nearest, grounds);
    }
}
