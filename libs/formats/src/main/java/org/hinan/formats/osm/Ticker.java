package org.hinan.formats.osm;

import org.hinan.network.task.Progress;

/** Reports the progress of a loop now and then. */
final class Ticker {

    private static final int STEPS_PER_REPORT = 1024;

    private final Progress progress;
    private final int steps;
    private int done;

    Ticker(Progress progress, int steps) {
        this.progress = progress;
        this.steps = steps;
    }

    void tick() {
        if (done % STEPS_PER_REPORT == 0) {
            progress.report((double) done / steps);
        }
        done++;
    }
}
