package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.task.Words;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Assignments;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Which plan is published in each area. */
@Service
class Publications {

    private final JdbcClient database;
    private final Areas areas;
    private final Assignments assignments;

    Publications(JdbcClient database, Areas areas, Assignments assignments) {
        this.database = database;
        this.areas = areas;
        this.assignments = assignments;
    }

    @Transactional
    Publication publish(String area, PublicationRequest request) {
        withdraw(area);
        Assignment plan = assignments
                .find(request.assignment())
                .filter(found -> found.basis().area().equals(area))
                .orElseThrow(() -> ApiException.unprocessable("'assignment' is '%s', which is not a plan of area '%s'."
                        .formatted(request.assignment(), area)));
        List<PublicationRequest.Weakness> weaknesses = Stream.of(PublicationRequest.Weakness.values())
                .filter(weakness -> weakness.isIn(plan))
                .toList();
        if (!requireNonNullElse(request.confirm(), List.<PublicationRequest.Weakness>of())
                .containsAll(weaknesses)) {
            throw ApiException.unprocessable(
                            "The plan was not published, because %s. To publish it all the same, add \"confirm\": [%s]."
                                    .formatted(
                                            weaknesses.stream()
                                                    .map(PublicationRequest.Weakness::explanation)
                                                    .collect(Collectors.joining(", and ")),
                                            weaknesses.stream()
                                                    .map(weakness -> '"' + Words.of(weakness) + '"')
                                                    .collect(Collectors.joining(", "))))
                    .with("confirm", weaknesses);
        }
        Publication publication =
                new Publication(plan.id(), requireNonNullElse(request.drill(), false), Timestamps.now());
        database.sql(
                        "insert into publication (area_id, assignment_id, drill, published_at, revision) values (?, ?, ?, ?, ?)")
                .params(
                        area,
                        plan.id(),
                        publication.drill(),
                        Timestamps.toSql(publication.publishedAt()),
                        areas.nextRevision())
                .update();
        return publication;
    }

    @Transactional
    void withdraw(String area) {
        areas.lock(area);
        database.sql("delete from publication where area_id = ?").param(area).update();
    }

    /** The publication, or a 404 that says that there is none. */
    Publication require(String area) {
        return database.sql("select assignment_id, drill, published_at from publication where area_id = ?")
                .param(area)
                .query((row, number) -> new Publication(
                        row.getString("assignment_id"),
                        row.getBoolean("drill"),
                        requireNonNull(Timestamps.read(row, "published_at"))))
                .optional()
                .orElseThrow(() -> Editions.nonePublished(area));
    }
}
