package org.hinan.shelter.crowd;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinan.network.street.Spot;
import org.hinan.network.task.Progress;
import org.hinan.network.walk.WalksTo;
import org.jspecify.annotations.Nullable;

/** The ways in which a crowd can behave. Nobody learns that a shelter is full before arriving there. */
public final class Strategies {
    private Strategies() {}

    /** Each party tries the nearest shelter, and from there the nearest one that it has not tried. */
    public static Strategy nearest(Crowd crowd) {
        return new ThenNearest(crowd.nearest().byParty(), onward(crowd));
    }

    /** Each party tries the shelters that it can reach in an order of its own, drawn at random. */
    public static Strategy random(Crowd crowd, long seed, Progress progress) {
        int shelters = crowd.ground().shelters().size();
        Map<Ground, int[]> byGround = crowd.byGround();
        int[] shelterOf = new int[crowd.parties()];
        Arrays.fill(shelterOf, -1);
        for (int shelter = 0; shelter < shelters; shelter++) {
            progress.report(0.5 * shelter / shelters);
            for (Map.Entry<Ground, int[]> cohort : byGround.entrySet()) {
                Ground ground = cohort.getKey();
                WalksTo walks =
                        new WalksTo(ground.streets(), List.of(ground.shelters().get(shelter)), 0);
                for (int party : cohort.getValue()) {
                    boolean sooner =
                            shelterOf[party] < 0 || lot(seed, party, shelter) < lot(seed, party, shelterOf[party]);
                    if (sooner && walks.from(crowd.origins().get(party)).isPresent()) {
                        shelterOf[party] = shelter;
                    }
                }
            }
        }
        return new ThenRandom(CheapestWays.to(shelterOf, crowd, 0, progress.part(0.5, 1)), onward(crowd), seed);
    }

    /**
     * A share of the parties, drawn at random, sets out on its planned ways. The others, those with no planned way, and
     * anyone who is turned away act as under {@link #nearest}. Under one seed, whoever follows at a lower compliance also
     * follows at a higher one.
     */
    public static Strategy plan(Crowd crowd, @Nullable Way[] planned, double compliance, long seed) {
        int[] order = IntArrays.shuffle(
                IntStream.range(0, planned.length).toArray(), new Random(HashCommon.murmurHash3(seed + 1)));
        @Nullable Way[] first = planned.clone();
        for (int place = (int) Math.round(compliance * order.length); place < order.length; place++) {
            first[order[place]] = null;
        }
        if (Arrays.asList(first).contains(null)) {
            @Nullable Way[] nearest = crowd.nearest().byParty();
            for (int party = 0; party < first.length; party++) {
                first[party] = first[party] == null ? nearest[party] : first[party];
            }
        }
        return new ThenNearest(first, onward(crowd));
    }

    /** By party, the onward ways on its ground. */
    private static IntFunction<OnwardWays> onward(Crowd crowd) {
        Map<Ground, OnwardWays> byGround = new HashMap<>();
        return party -> byGround.computeIfAbsent(crowd.grounds().get(party), OnwardWays::new);
    }

    /** A shelter's place in a party's order. It depends on nothing that happens on the way. */
    private static long lot(long seed, int party, int shelter) {
        return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 1) + ((long) party << 32) + shelter);
    }

    private record ThenNearest(@Nullable Way[] ways, IntFunction<OnwardWays> onward) implements Strategy {
        @Override
        public @Nullable Way first(int party) {
            return ways[party];
        }

        @Override
        public @Nullable Way next(int party, Spot from, BitSet tried) {
            return onward.apply(party).nearest(from, tried);
        }
    }

    private record ThenRandom(@Nullable Way[] ways, IntFunction<OnwardWays> onward, long seed) implements Strategy {
        @Override
        public @Nullable Way first(int party) {
            return ways[party];
        }

        @Override
        public @Nullable Way next(int party, Spot from, BitSet tried) {
            return onward.apply(party).all(from).stream()
                    .filter(way -> !tried.get(way.shelter()))
                    .min(Comparator.comparingLong(way -> lot(seed, party, way.shelter())))
                    .orElse(null);
        }
    }
}
