package org.hinan.standalone.machine;

import java.util.Timer;
import java.util.TimerTask;

/** One long step on the console. On a terminal it counts in place, and in a log it adds a line every few seconds. */
public final class ProgressLine implements AutoCloseable {

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, where a log just gets more lines.
    private static final boolean TERMINAL = System.console() != null;

    private static final long PERIOD_MILLIS = TERMINAL ? 250 : 10_000;

    private static final int BAR_WIDTH = 20;

    private final String label;
    private final long startNanos = System.nanoTime();
    private final Timer timer = new Timer(true);
    private String status = "";
    private boolean closed;

    public ProgressLine(String label) {
        this.label = label;
        System.out.print(label + " ..." + (TERMINAL ? "" : System.lineSeparator()));
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        print(false);
                    }
                },
                PERIOD_MILLIS,
                PERIOD_MILLIS);
    }

    public synchronized void report(double share) {
        int filled = (int) (share * BAR_WIDTH);
        status = "[%s%s] %d%%, ".formatted("#".repeat(filled), ".".repeat(BAR_WIDTH - filled), Math.round(share * 100));
    }

    /** Says how the step came out. It is printed when the line is closed. */
    public synchronized void outcome(String text) {
        status = text + ", ";
    }

    private synchronized void print(boolean last) {
        if (!closed) {
            closed = last;
            String line = "%s ... %s%d s".formatted(label, status, Math.round((System.nanoTime() - startNanos) / 1e9));
            System.out.print(
                    (TERMINAL ? "\r" + line + "\u001b[K" : line) + (last || !TERMINAL ? System.lineSeparator() : ""));
            System.out.flush();
        }
    }

    @Override
    public void close() {
        timer.cancel();
        print(true);
    }
}
