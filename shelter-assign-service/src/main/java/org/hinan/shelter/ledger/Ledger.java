package org.hinan.shelter.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Shelter;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Reads an area's tallies, and orders the changes to them. All of an area's writers, on every replica, take the lock of
 * one row in turn. That is what makes a hold atomic, even when it moves between two shelters.
 */
@Component
public class Ledger {
    private final JdbcClient database;
    private final Areas areas;
    private final Evacuees evacuees;

    /** A tally as stored, with the places under holds that have expired since the last write. */
    private record Row(Tally tally, int expired, @Nullable Instant nextExpiry) {}

    Ledger(JdbcClient database, Areas areas, Evacuees evacuees) {
        this.database = database;
        this.areas = areas;
        this.evacuees = evacuees;
    }

    /** The tallies as they stand, read without a lock. */
    public Tallies read(String area, List<Shelter> shelters) {
        return talliesOf(rows(area, Timestamps.now()), shelters);
    }

    /** Locks an area's ledger until the transaction ends. Whoever also needs the lock of the area takes that first. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Book lock(String area, List<Shelter> shelters) {
        if (!revise(area)) {
            areas.lock(area);
            if (!revise(area)) {
                database.sql("insert into ledger (area_id, revision) values (?, 1)")
                        .param(area)
                        .update();
            }
        }
        Instant now = Timestamps.now();
        List<Row> rows = rows(area, now);
        // An expiry is written down before its place is given away, so that a replica with a slower clock cannot renew
        // it.
        rows.stream().filter(row -> row.expired() > 0).forEach(row -> {
            database.sql("update evacuee set held_until = null where tally_id = ? and held_until <= ?")
                    .params(row.tally().id(), Timestamps.toSql(now))
                    .update();
            database.sql("update tally set held = ? where id = ?")
                    .params(row.tally().held(), row.tally().id())
                    .update();
        });
        return new Book(database, evacuees, area, talliesOf(rows, shelters), now);
    }

    /** How often an area's registrations have been purged on request. */
    long purges(String area) {
        return database.sql("select purges from ledger where area_id = ?")
                .param(area)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    private boolean revise(String area) {
        return database.sql("update ledger set revision = revision + 1 where area_id = ?")
                        .param(area)
                        .update()
                > 0;
    }

    private static Tallies talliesOf(List<Row> rows, List<Shelter> shelters) {
        return new Tallies(
                rows.stream().map(Row::tally).toList(),
                shelters,
                rows.stream()
                        .map(Row::nextExpiry)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(Instant.MAX));
    }

    private List<Row> rows(String area, Instant now) {
        return database.sql("""
                        select tally.*,
                            (select sum(size) from evacuee where tally_id = tally.id and held_until <= :now) as expired,
                            (select held_until from evacuee where tally_id = tally.id and held_until > :now
                                order by tally_id, held_until limit 1) as next_expiry
                        from tally where area_id = :area order by id
                        """)
                .param("area", area)
                .param("now", Timestamps.toSql(now))
                .query((row, number) ->
                        new Row(tallyOf(row), row.getInt("expired"), Timestamps.read(row, "next_expiry")))
                .list();
    }

    private static Tally tallyOf(ResultSet row) throws SQLException {
        String status = row.getString("status");
        return new Tally(
                row.getString("id"),
                row.getString("shelter_id"),
                row.getString("name"),
                new Position(row.getDouble("lon"), row.getDouble("lat")),
                row.getInt("occupancy"),
                row.getInt("held") - row.getInt("expired"),
                status == null ? null : Shelter.Status.valueOf(status),
                row.getObject("capacity", Integer.class));
    }
}
