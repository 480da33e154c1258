package org.hinan.shelter.simulation;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.store.Timestamps;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The stored simulations and comparisons. None changes once it is made. */
@Component
class Reports {

    private final JdbcClient database;
    private final JsonMapper json;

    /** A table of reports. Its name is also the word for one. */
    record Shelf<T extends Record>(String table, Class<T> type) {

        static final Shelf<SimulationReport> SIMULATIONS = new Shelf<>("simulation", SimulationReport.class);
        static final Shelf<ComparisonReport> COMPARISONS = new Shelf<>("comparison", ComparisonReport.class);
    }

    Reports(JdbcClient database, JsonMapper json) {
        this.database = database;
        this.json = json;
    }

    void save(SimulationReport report, List<Recording.Track> tracks) {
        insert(Shelf.SIMULATIONS, report.id(), report.basis(), report.createdAt(), report);
        database.sql("insert into simulation_replay (simulation_id, links) values (?, ?)")
                .params(report.id(), json.writeValueAsString(tracks))
                .update();
    }

    void save(ComparisonReport report) {
        insert(Shelf.COMPARISONS, report.id(), report.basis(), report.createdAt(), report);
    }

    private <T extends Record> void insert(Shelf<T> shelf, String id, Basis basis, Instant createdAt, T report) {
        database.sql("insert into " + shelf.table() + " (id, area_id, created_at, report) values (?, ?, ?, ?)")
                .params(id, basis.area(), Timestamps.toSql(createdAt), json.writeValueAsString(report))
                .update();
    }

    <T extends Record> T require(Shelf<T> shelf, String id) {
        return database.sql("select report from " + shelf.table() + " where id = ?")
                .param(id)
                .query((row, number) -> json.readValue(row.getString("report"), shelf.type()))
                .optional()
                .orElseThrow(() -> missing(shelf, id));
    }

    /** A page of an area's reports, newest first. */
    <T extends Record> Items<T> of(Shelf<T> shelf, String area, Page page) {
        List<T> rows = database.sql("select report from " + shelf.table()
                        + " where area_id = ? order by created_at desc, id limit ? offset ?")
                .params(area, page.limit() + 1, page.first())
                .query((row, number) -> json.readValue(row.getString("report"), shelf.type()))
                .list();
        return page.items(IntStream.range(0, rows.size()).boxed(), row -> page.first() + row, shelf.type(), rows::get);
    }

    List<Feature<ReplayLink>> replay(String id) {
        Recording.Track[] tracks = database.sql("select links from simulation_replay where simulation_id = ?")
                .param(id)
                .query((row, number) -> json.readValue(row.getString("links"), Recording.Track[].class))
                .optional()
                .orElseThrow(() -> missing(Shelf.SIMULATIONS, id));
        return Arrays.stream(tracks).map(Recording.Track::toFeature).toList();
    }

    private static ApiException missing(Shelf<?> shelf, String id) {
        return ApiException.notFound(
                "There is no %s '%s'. Its id is in the result of the job that made it.".formatted(shelf.table(), id));
    }
}
