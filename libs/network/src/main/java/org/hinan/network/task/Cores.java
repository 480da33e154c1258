package org.hinan.network.task;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads independent steps over the processor's cores. */
public final class Cores {
    private Cores() {}

    /** Any of the threads may report progress. */
    public static void forEach(int count, Progress progress, IntConsumer step) {
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(index -> {
            progress.report((double) done.getAndIncrement() / count);
            step.accept(index);
        });
    }
}
