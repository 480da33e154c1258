package org.hinan.platform.snapshot;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hinan.platform.store.Areas;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * For work that mixes a snapshot with rows that refer to its links by number. It sees to it that no import comes between
 * the two, and starts the work again if one did.
 */
@Component
public class NetworkLock {

    private final Snapshots snapshots;
    private final Areas areas;
    private final TransactionTemplate transaction;
    private final Cache<String, Object> turns =
            Caffeine.newBuilder().weakValues().build();

    NetworkLock(Snapshots snapshots, Areas areas, TransactionTemplate transaction) {
        this.snapshots = snapshots;
        this.areas = areas;
        this.transaction = transaction;
    }

    /**
     * Runs a change under the area's lock, with a snapshot whose roads and risk map are current. The snapshot is taken
     * before the lock, since loading one can be slow.
     */
    public <T> T write(String area, String scenario, Function<Snapshot, T> change) {
        while (true) {
            Snapshot snapshot = snapshots.get(area, scenario);
            Optional<T> result = inTurn(area, () -> {
                areas.lock(area);
                return areas.requireScenario(area, scenario).riskRevision()
                                == snapshot.stamp().risk()
                        ? Optional.of(change.apply(snapshot))
                        : Optional.<T>empty();
            });
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    /** Writers queue here first, so that all who wait for a long import hold one connection between them. */
    private <T> T inTurn(String area, Supplier<T> work) {
        synchronized (turns.get(area, unused -> new Object())) {
            return requireNonNull(transaction.execute(status -> work.get()));
        }
    }

    /** Reads an area's rows without a lock, and combines them with a snapshot of the same roads and risk map. */
    public <R, T> T read(String area, String scenario, Function<Snapshot, R> rows, BiFunction<Snapshot, R, T> combine) {
        while (true) {
            Snapshot snapshot = snapshots.get(area, scenario);
            R read = rows.apply(snapshot);
            if (snapshots.get(area, scenario).stamp().risk() == snapshot.stamp().risk()) {
                return combine.apply(snapshot, read);
            }
        }
    }
}
