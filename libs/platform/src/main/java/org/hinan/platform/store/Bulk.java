package org.hinan.platform.store;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.hibernate.StatelessSession;
import org.hinan.network.task.Progress;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads and writes many entities in the current transaction, with no persistence context to hold and check them all. */
@Component
public class Bulk {

    private static final int BATCH = 2000;

    private final EntityManager entities;

    Bulk(EntityManager entities) {
        this.entities = entities;
    }

    @Transactional(readOnly = true)
    public <T> T with(Function<StatelessSession, T> work) {
        // It has to share the transaction, and not just the connection: Hibernate batches nothing outside one.
        try (StatelessSession stateless = entities.unwrap(Session.class)
                .statelessWithOptions()
                .connection()
                .open()) {
            return work.apply(stateless);
        }
    }

    /** Inserts {@code count} entities, made one batch at a time. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void insert(int count, IntFunction<Object> entity, Progress progress) {
        entities.flush();
        for (int first = 0; first < count; first += BATCH) {
            List<Object> batch = IntStream.range(first, Math.min(count, first + BATCH))
                    .mapToObj(entity)
                    .toList();
            with(session -> {
                session.insertMultiple(batch);
                return batch;
            });
            progress.report((double) (first + batch.size()) / count);
        }
    }
}
