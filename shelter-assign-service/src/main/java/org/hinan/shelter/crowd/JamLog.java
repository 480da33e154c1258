package org.hinan.shelter.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.hinan.network.town.Party;
import org.jspecify.annotations.Nullable;

/** Watches one simulation for its jams, and keeps the densities for a replay. Densities are persons a square metre. */
public final class JamLog implements Watcher {
    /** The most frames in a replay. Their interval doubles as often as it takes to keep to this. */
    public static final int MOST_FRAMES = 120;

    private static final int FIRST_INTERVAL_SECONDS = 5;

    private final Ground ground;
    private final SpeedModel model;
    private final @Nullable History[] byLink;
    private int intervalSeconds = FIRST_INTERVAL_SECONDS;

    /**
     * What one link went through.
     *
     * @param peakSeconds when it first reached its peak
     * @param jammedSeconds how long it was at {@link SpeedModel#JAM_DENSITY} or over
     * @param lostSeconds the time that its crowd lost in all, reckoned at the usual walking speed
     * @param densities its mean density in each frame
     */
    public record LinkLog(
            int link, double peakDensity, int peakSeconds, int jammedSeconds, double lostSeconds, float[] densities) {}

    /**
     * The record of a whole run.
     *
     * @param links those that anyone stood on, with the most time lost first, and then the densest
     */
    public record Replay(int intervalSeconds, int frames, List<LinkLog> links) {
        public double peakDensity() {
            return links.stream().mapToDouble(LinkLog::peakDensity).max().orElse(0);
        }
    }

    private static final class History {
        final float[] personSeconds = new float[MOST_FRAMES];
        int persons;
        int since;
        int peak;
        int peakSeconds;
        int jammedSeconds;
        double lostSeconds;
    }

    public JamLog(Ground ground, SpeedModel model) {
        this.ground = ground;
        this.model = model;
        byLink = new History[ground.linkCount()];
    }

    @Override
    public void counted(int link, int persons, int second) {
        History history = byLink[link];
        if (history == null) {
            history = new History();
            byLink[link] = history;
        }
        catchUp(link, history, second);
        history.persons = persons;
        if (persons > history.peak) {
            history.peak = persons;
            history.peakSeconds = second;
        }
    }

    /** Closes the log at the end of the run. */
    public Replay replay(Outcome outcome) {
        forEachLink((history, link) -> catchUp(link, history, outcome.endSeconds()));
        int frames = (outcome.endSeconds() + intervalSeconds - 1) / intervalSeconds;
        List<LinkLog> logs = new ArrayList<>();
        forEachLink((history, link) -> {
            float[] densities = new float[frames];
            for (int frame = 0; frame < frames; frame++) {
                densities[frame] = (float) (history.personSeconds[frame] / ground.squareMetres(link) / intervalSeconds);
            }
            logs.add(new LinkLog(
                    link,
                    history.peak / ground.squareMetres(link),
                    history.peakSeconds,
                    history.jammedSeconds,
                    history.lostSeconds,
                    densities));
        });
        logs.sort(Comparator.comparingDouble(LinkLog::lostSeconds)
                .thenComparingDouble(LinkLog::peakDensity)
                .reversed());
        return new Replay(intervalSeconds, frames, logs);
    }

    private void catchUp(int link, History history, int now) {
        while (now > intervalSeconds * MOST_FRAMES) {
            doubleInterval();
        }
        if (history.persons > 0) {
            double density = history.persons / ground.squareMetres(link);
            double slowing = 1 - model.speed(Party.DEFAULT_SPEED, density) / Party.DEFAULT_SPEED;
            history.lostSeconds += slowing * history.persons * (now - history.since);
            history.jammedSeconds += density >= SpeedModel.JAM_DENSITY ? now - history.since : 0;
            for (int at = history.since; at < now; ) {
                int frame = at / intervalSeconds;
                int until = Math.min(now, (frame + 1) * intervalSeconds);
                history.personSeconds[frame] += (float) history.persons * (until - at);
                at = until;
            }
        }
        history.since = now;
    }

    private void doubleInterval() {
        intervalSeconds *= 2;
        forEachLink((history, link) -> {
            float[] frames = history.personSeconds;
            for (int frame = 0; frame < MOST_FRAMES / 2; frame++) {
                frames[frame] = frames[2 * frame] + frames[2 * frame + 1];
            }
            Arrays.fill(frames, MOST_FRAMES / 2, MOST_FRAMES, 0);
        });
    }

    /** Visits the links that anyone has stood on, in their order. */
    private void forEachLink(ObjIntConsumer<History> visitor) {
        for (int link = 0; link < byLink.length; link++) {
            History history = byLink[link];
            if (history != null) {
                visitor.accept(history, link);
            }
        }
    }
}
