package org.hinan.shelter.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SharedReadTest {
    @Test
    void callersShareReadsAndYetEachSeesItsOwnWrite() throws Exception {
        AtomicInteger value = new AtomicInteger();
        AtomicInteger reads = new AtomicInteger();
        SharedRead<Integer> shared = new SharedRead<>(() -> {
            reads.incrementAndGet();
            int seen = value.get();
            LockSupport.parkNanos(1_000_000);
            return seen;
        });
        Callable<Integer> lag = () -> value.incrementAndGet() - shared.get();
        ExecutorService pool = Executors.newFixedThreadPool(16);
        try {
            for (Future<Integer> result : pool.invokeAll(Collections.nCopies(2000, lag))) {
                assertThat(result.get()).isNotPositive();
            }
        } finally {
            pool.shutdown();
        }
        assertThat(reads.get()).isLessThan(2000);
    }

    @Test
    void aFailedReadReachesItsCallerAndTheNextOneRuns() {
        AtomicInteger reads = new AtomicInteger();
        SharedRead<Integer> shared = new SharedRead<>(() -> 1 / reads.getAndIncrement());

        assertThatThrownBy(shared::get).isInstanceOf(ArithmeticException.class);
        assertThat(shared.get()).isEqualTo(1);
    }
}
