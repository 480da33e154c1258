package org.hinan.network.task;

/** The moment at which a search must stop and give its best answer so far. */
public final class Deadline {

    /** A deadline that never passes. */
    public static final Deadline NEVER = new Deadline(Long.MAX_VALUE);

    private final long startNanos = System.nanoTime();
    private final long allowedNanos;

    private Deadline(long allowedNanos) {
        this.allowedNanos = allowedNanos;
    }

    public static Deadline inSeconds(double seconds) {
        return new Deadline((long) (seconds * 1e9));
    }

    /** An earlier deadline, after a share of the time that is now left. */
    public Deadline part(double share) {
        return new Deadline((long) (share * (allowedNanos - (System.nanoTime() - startNanos))));
    }

    public boolean passed() {
        return System.nanoTime() - startNanos >= allowedNanos;
    }
}
