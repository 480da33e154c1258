package org.hinan.shelter.guide;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets concurrent callers share one read, with no loss of freshness: each gets the result of a read that began after it
 * asked. Whoever comes while a read is under way waits for the next one, together with all who come meanwhile.
 */
final class SharedRead<T> {
    private final Supplier<T> read;
    private CompletableFuture<?> running = CompletableFuture.completedFuture(null);
    private @Nullable CompletableFuture<T> next;

    SharedRead(Supplier<T> read) {
        this.read = read;
    }

    T get() {
        CompletableFuture<T> mine;
        CompletableFuture<?> ahead = null;
        synchronized (this) {
            if (next == null) {
                next = new CompletableFuture<>();
                ahead = running;
            }
            mine = next;
        }
        if (ahead != null) {
            ahead.handle((result, failure) -> true).join();
            synchronized (this) {
                running = mine;
                next = null;
            }
            mine = mine.completeAsync(read, Runnable::run);
        }
        try {
            return mine.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
