package org.hinan.shelter.congestion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.street.Piece;
import org.hinan.shelter.crowd.Ground;

/** The density that the journeys of a plan put on each link in each short slot of time. */
final class Timetable {
    private static final float SLOT_SECONDS = 20;

    /** After about six hours the streets count as empty. */
    private static final int SLOTS = 1024;

    private final Ground ground;
    private final float[][] densities;

    Timetable(Ground ground) {
        this.ground = ground;
        densities = new float[ground.linkCount()][];
        Arrays.fill(densities, new float[0]);
    }

    void clear() {
        Stream.of(densities).forEach(link -> Arrays.fill(link, 0));
    }

    /** Puts persons on a journey. A negative number takes them off it. */
    void add(Journey journey, int persons) {
        List<Piece> pieces = journey.way().pieces();
        for (int index = 0; index < pieces.size() && journey.seconds()[index] < SLOTS * SLOT_SECONDS; index++) {
            int link = pieces.get(index).link();
            float from = journey.seconds()[index] / SLOT_SECONDS;
            float to = Math.min(SLOTS, journey.seconds()[index + 1] / SLOT_SECONDS);
            if (densities[link].length < to) {
                densities[link] = Arrays.copyOf(densities[link], (int) to + 8);
            }
            float[] slots = densities[link];
            float density = (float) (persons / ground.squareMetres(link));
            for (int slot = (int) from; slot < to; slot++) {
                slots[slot] += density * (Math.min(to, slot + 1) - Math.max(from, slot));
            }
        }
    }

    /** The mean density over the slots that a stretch of time touches, in persons a square metre. */
    double density(int link, double start, double seconds) {
        float[] slots = densities[link];
        int first = (int) (start / SLOT_SECONDS);
        int last = (int) ((start + seconds) / SLOT_SECONDS);
        double sum = 0;
        for (int slot = first; slot <= last && slot < slots.length; slot++) {
            sum += slots[slot];
        }
        return sum > 0 ? sum / (last - first + 1) : 0;
    }
}
