package org.hinan.shelter.plan;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Bulk;
import org.hinan.platform.store.Timestamps;
import org.locationtech.jts.geom.Envelope;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored plans. A plan never changes once it is made. */
@Component
public class Assignments {

    private static final String PLANS = "select summary, roads_revision from assignment join area on area.id = area_id";
    private static final String SEATS = "from SeatRow where assignmentId = :id";

    private final JdbcClient database;
    private final Bulk bulk;
    private final JsonMapper json;

    Assignments(JdbcClient database, Bulk bulk, JsonMapper json) {
        this.database = database;
        this.bulk = bulk;
        this.json = json;
    }

    void save(Assignment plan, List<Seat> seats, Progress progress) {
        database.sql("insert into assignment (id, area_id, scenario_id, created_at, summary) values (?, ?, ?, ?, ?)")
                .params(
                        plan.id(),
                        plan.basis().area(),
                        plan.basis().scenario(),
                        Timestamps.toSql(plan.createdAt()),
                        json.writeValueAsString(plan))
                .update();
        bulk.insert(seats.size(), seq -> new SeatRow(new SeatRow.Key(plan.id(), seq), seats.get(seq)), progress);
    }

    public Optional<Assignment> find(String id) {
        return database.sql(PLANS + " where assignment.id = ?")
                .param(id)
                .query(this::read)
                .optional();
    }

    public Assignment require(String id) {
        return find(id).orElseThrow(() -> ApiException.notFound(
                "There is no assignment '%s'. Its id is in the result of the job that made it.".formatted(id)));
    }

    /** An area's plans, newest first. */
    List<Assignment> of(String area) {
        return database.sql(PLANS + " where area_id = ? order by created_at desc, assignment.id")
                .param(area)
                .query(this::read)
                .list();
    }

    public List<Seat> seats(String id) {
        return bulk.with(session -> {
            try (Stream<SeatRow> rows = session.createSelectionQuery(SEATS + " order by seq", SeatRow.class)
                    .setParameter("id", id)
                    .setFetchSize(5000)
                    .getResultStream()) {
                return rows.map(SeatRow::toSeat).toList();
            }
        });
    }

    Items<Seat> seats(String id, Page page) {
        Envelope box = page.box() == null
                ? new Envelope(-180, 180, -90, 90)
                : page.box().getEnvelopeInternal();
        List<SeatRow> rows = bulk.with(session -> session.createSelectionQuery(
                        SEATS
                                + " and seq >= :first and lon between :west and :east and lat between :south and :north order by seq",
                        SeatRow.class)
                .setParameter("id", id)
                .setParameter("first", page.first())
                .setParameter("west", box.getMinX())
                .setParameter("east", box.getMaxX())
                .setParameter("south", box.getMinY())
                .setParameter("north", box.getMaxY())
                .setMaxResults(page.limit() + 1)
                .getResultList());
        return page.items(rows.stream(), SeatRow::seq, Seat.class, SeatRow::toSeat);
    }

    private Assignment read(ResultSet row, int number) throws SQLException {
        ObjectNode plan = json.readTree(row.getString("summary")).asObject();
        plan.put("stale", plan.path("roadsRevision").asLong() != row.getLong("roads_revision"));
        return json.treeToValue(plan, Assignment.class);
    }
}
