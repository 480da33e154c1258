package org.hinan.shelter.crowd;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/** The doors of the shelters: who was let in and when, and who was turned away. */
final class Admissions {
    private final int[] sizes;
    private final int[] room;
    private final int smallestParty;
    private final int[] shelterOf;
    private final double[] seconds;
    private final Int2ObjectMap<BitSet> tried = new Int2ObjectOpenHashMap<>();
    private long sheltersWithRoom;

    Admissions(int[] sizes, int[] capacities) {
        this.sizes = sizes;
        room = capacities.clone();
        smallestParty = Arrays.stream(sizes).min().orElse(1);
        sheltersWithRoom =
                Arrays.stream(room).filter(places -> places >= smallestParty).count();
        shelterOf = new int[sizes.length];
        Arrays.fill(shelterOf, Outcome.STRANDED);
        seconds = new double[sizes.length];
    }

    boolean anyRoom() {
        return sheltersWithRoom > 0;
    }

    boolean admit(int party, int shelter, double at) {
        if (room[shelter] < sizes[party]) {
            triedBy(party).set(shelter);
            return false;
        }
        room[shelter] -= sizes[party];
        sheltersWithRoom -= room[shelter] < smallestParty ? 1 : 0;
        shelterOf[party] = shelter;
        seconds[party] = at;
        return true;
    }

    /** The shelters that have turned away a party that is being turned away. */
    BitSet triedBy(int party) {
        return tried.computeIfAbsent(party, unused -> new BitSet());
    }

    Outcome outcome(int[] stillWalking, int endSeconds) {
        BitSet turnedAway = new BitSet();
        tried.keySet().forEach(turnedAway::set);
        long outOfTime = 0;
        if (anyRoom()) {
            outOfTime =
                    Arrays.stream(stillWalking).mapToLong(party -> sizes[party]).sum();
        } else {
            Arrays.stream(stillWalking).forEach(turnedAway::set);
        }
        return new Outcome(
                sizes,
                shelterOf,
                seconds,
                turnedAway.stream().mapToLong(party -> sizes[party]).sum(),
                outOfTime,
                endSeconds);
    }
}
