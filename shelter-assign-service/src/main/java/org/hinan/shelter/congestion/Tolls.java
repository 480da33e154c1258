package org.hinan.shelter.congestion;

import java.util.Arrays;
import java.util.BitSet;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.crowd.JamLog;

/**
 * What a walker costs the others on a link, in seconds.
 *
 * <p>A link carries the most at {@link #BUSIEST_DENSITY}. Past that it jams, its flow drops to a fifth, and it does not
 * recover while people keep coming. So the toll is next to nothing on a quiet link, and climbs steeply toward that
 * density. A link that jams in a simulation all the same is taken to be tighter from then on.
 */
final class Tolls {
    /** Persons a square metre at which a link's flow is greatest, at the usual walking speed. */
    static final double BUSIEST_DENSITY = 3.75 / Math.PI;

    /** Below this density nobody is slowed, and the toll is under a second. */
    static final double QUIET_DENSITY = 0.15;

    /** At this density the toll is the walker's own time on the link, plus {@link #ENTRY_SECONDS}. */
    private static final double FAIR_DENSITY = 3 / Math.PI;

    /** The toll grows with the sixth power of density up to this, and in proportion beyond. */
    private static final double STEEP_UP_TO = 5 / Math.PI;

    /** A jam on a short link holds up as many as one on a long link. */
    private static final double ENTRY_SECONDS = 50;

    private static final double MOST_TIGHTENING = 0.1;
    private static final double EASING = 0.99;

    /** A jam that costs everyone this many seconds each tightens its link in full. */
    private static final double GRAVE_SECONDS = 0.5;

    /** A link that is at its densest this early was crowded by those who stood there, and no route can help that. */
    private static final int START_SECONDS = 10;

    private final Ground ground;
    private final double[] tightness;

    Tolls(Ground ground) {
        this.ground = ground;
        tightness = new double[ground.linkCount()];
        Arrays.fill(tightness, 1);
    }

    /** The toll for so many seconds of free walking among a density. Those who start on a link do not enter it. */
    double of(int link, double density, double freeSeconds, boolean entering) {
        // People come in clusters, and on a small link one cluster can start a jam: allow a standard deviation.
        double felt = (density + Math.sqrt(density / ground.squareMetres(link))) * tightness[link];
        double load = Math.min(felt, STEEP_UP_TO) / FAIR_DENSITY;
        double cube = load * load * load;
        return cube * cube * Math.max(1, felt / STEEP_UP_TO) * (freeSeconds + (entering ? ENTRY_SECONDS : 0));
    }

    /** Learns from a simulation of so many persons, and returns the links whose jams are worth steering around. */
    BitSet learn(JamLog.Replay replay, long persons) {
        Arrays.setAll(tightness, link -> Math.max(1, tightness[link] * EASING));
        BitSet jammed = new BitSet();
        for (JamLog.LinkLog link : replay.links()) {
            double gravity = Math.min(1, link.lostSeconds() / persons / GRAVE_SECONDS);
            if (link.jammedSeconds() > 0 && link.peakSeconds() > START_SECONDS && gravity > 0.1) {
                tightness[link.link()] *= 1 + MOST_TIGHTENING * gravity;
                jammed.set(link.link(), gravity > 0.3);
            }
        }
        return jammed;
    }
}
