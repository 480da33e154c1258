package org.hinan.shelter.walking;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;

/** Spreads independent steps over the processor's cores. */
final class Cores {

    private Cores() {}

    static void forEach(int count, Progress progress, IntConsumer step) {
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(index -> {
            progress.report((double) done.getAndIncrement() / count);
            step.accept(index);
        });
    }
}
