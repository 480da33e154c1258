package org.hinan.standalone.suite;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.hinan.standalone.machine.LaunchException;

/** What must be stopped when the launcher ends, newest first. */
public final class Cleanup {

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private volatile boolean stopping;

    /** Something that takes a while to start. */
    @FunctionalInterface
    public interface Starter<T> {
        T start() throws IOException, InterruptedException;
    }

    /** Starts something, and will stop it. A stop that comes meanwhile waits, so that nothing is left running. */
    public synchronized <T extends AutoCloseable> T start(Starter<T> starter) throws IOException, InterruptedException {
        if (stopping) {
            throw new LaunchException("Stopped while starting.");
        }
        T thing = starter.start();
        started.push(thing);
        return thing;
    }

    boolean stopping() {
        return stopping;
    }

    public void run() {
        stopping = true;
        synchronized (this) {
            while (!started.isEmpty()) {
                try {
                    started.pop().close();
                } catch (Exception failure) {
                    System.err.println("hinan: a part of the suite did not stop cleanly: " + failure);
                }
            }
        }
    }
}
