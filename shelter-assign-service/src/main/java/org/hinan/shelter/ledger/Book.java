package org.hinan.shelter.ledger;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;
import org.hinan.network.town.Shelter;
import org.hinan.platform.store.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An area's ledger while one transaction holds its lock. Each change keeps the tallies in step with the evacuees. */
public final class Book {
    private final JdbcClient database;
    private final Evacuees evacuees;
    private final String area;
    private final Tallies tallies;
    private final Instant now;

    Book(JdbcClient database, Evacuees evacuees, String area, Tallies tallies, Instant now) {
        this.database = database;
        this.evacuees = evacuees;
        this.area = area;
        this.tallies = tallies;
        this.now = now;
    }

    /** The figures, which follow each change. */
    public Tallies tallies() {
        return tallies;
    }

    /** When the lock was taken. No stored hold had expired by then. */
    public Instant now() {
        return now;
    }

    /** A shelter's tally, which is opened if it has none. */
    public Tally tallyOf(Shelter shelter) {
        Tally tally = tallies.of(shelter);
        if (tally == null) {
            tally = new Tally(
                    UUID.randomUUID().toString(), shelter.id(), shelter.name(), shelter.position(), 0, 0, null, null);
            database.sql(
                            "insert into tally (id, area_id, shelter_id, name, lon, lat, occupancy, held) values (?, ?, ?, ?, ?, ?, 0, 0)")
                    .params(
                            tally.id(),
                            area,
                            shelter.id(),
                            shelter.name(),
                            shelter.position().lon(),
                            shelter.position().lat())
                    .update();
            tallies.put(tally);
            tallies.pair(tally, shelter);
        }
        return tally;
    }

    public void add(Evacuee evacuee, Credential credential) {
        evacuees.insert(evacuee, credential);
        adjust(evacuee.order().tally(), 0, placesOf(evacuee));
    }

    /** Stores a change to an evacuee, who must have been read under this lock. */
    public Evacuee replace(Evacuee before, Evacuee after) {
        if (!after.equals(before)) {
            evacuees.update(after);
        }
        if (!before.order().tally().equals(after.order().tally()) || placesOf(before) != placesOf(after)) {
            adjust(before.order().tally(), 0, -placesOf(before));
            adjust(after.order().tally(), 0, placesOf(after));
        }
        return after;
    }

    /** Notes that the phone is being answered, and so knows its present shelter. */
    public Evacuee tell(Evacuee evacuee) {
        return evacuee.order().isUnseen() ? replace(evacuee, evacuee.told()) : evacuee;
    }

    /** Ends any hold, and if the arrival is to count, adds the party to the occupancy. */
    public void arrive(Evacuee evacuee, boolean counts) {
        if (counts) {
            adjust(evacuee.order().tally(), evacuee.size(), 0);
        }
        if (counts && evacuee.client() != null) {
            database.sql("insert into claimed_arrival (tally_id, client, persons, claimed_at) values (?, ?, ?, ?)")
                    .params(evacuee.order().tally(), evacuee.client(), evacuee.size(), Timestamps.toSql(now))
                    .update();
        }
        replace(evacuee, evacuee.inside(tallies.get(evacuee.order().tally()).position(), now));
    }

    public void remove(Evacuee evacuee) {
        database.sql("delete from evacuee where id = ?").param(evacuee.id()).update();
        adjust(evacuee.order().tally(), 0, -placesOf(evacuee));
    }

    /** Deletes every registration, and notes the purge for the plans that are being made from them. */
    public int purgeAll() {
        database.sql("update ledger set purges = purges + 1 where area_id = ?")
                .param(area)
                .update();
        // Far enough ahead to pass any replica's clock.
        return purgeBefore(now.plus(Duration.ofDays(1)));
    }

    /** Deletes the registrations whose position is older than a moment, with their holds, and says how many there were. */
    public int purgeBefore(Instant moment) {
        OffsetDateTime limit = Timestamps.toSql(moment);
        database.sql("""
                        select tally_id, sum(size) from evacuee
                        where area_id = ? and located_at < ? and held_until is not null group by tally_id
                        """)
                .params(area, limit)
                .query((row, number) -> Map.entry(row.getString(1), row.getInt(2)))
                .list()
                .forEach(held -> adjust(held.getKey(), 0, -held.getValue()));
        database.sql(
                        "delete from claimed_arrival where claimed_at < ? and tally_id in (select id from tally where area_id = ?)")
                .params(limit, area)
                .update();
        return database.sql("delete from evacuee where area_id = ? and located_at < ?")
                .params(area, limit)
                .update();
    }

    /** Stores what staff say of a shelter. A null leaves that figure as it is, and a count replaces the occupancy. */
    public void report(
            Shelter shelter, Shelter.@Nullable Status status, @Nullable Integer occupancy, @Nullable Integer capacity) {
        Tally tally = tallyOf(shelter);
        if (status != null) {
            database.sql("update tally set status = ? where id = ?")
                    .params(status.name(), tally.id())
                    .update();
        }
        if (capacity != null) {
            database.sql("update tally set capacity = ? where id = ?")
                    .params(capacity, tally.id())
                    .update();
        }
        tallies.put(new Tally(
                tally.id(),
                tally.shelter(),
                tally.name(),
                tally.position(),
                tally.occupancy(),
                tally.held(),
                status == null ? tally.status() : status,
                capacity == null ? tally.capacity() : capacity));
        if (occupancy != null) {
            adjust(tally.id(), occupancy - tally.occupancy(), 0);
            database.sql("delete from claimed_arrival where tally_id = ?")
                    .param(tally.id())
                    .update();
        }
    }

    /** Gives a shelter's tally its new name and position, by which the two are paired, so that they stay together. */
    public void follow(Shelter corrected) {
        Tally tally = tallyOf(corrected);
        database.sql("update tally set shelter_id = ?, name = ?, lon = ?, lat = ? where id = ?")
                .params(
                        corrected.id(),
                        corrected.name(),
                        corrected.position().lon(),
                        corrected.position().lat(),
                        tally.id())
                .update();
        if (!tally.position().equals(corrected.position())) {
            // The routes that were given end at the old place. One that is of no revision of the roads is found anew.
            database.sql("update evacuee set roads_revision = -1 where tally_id = ?")
                    .param(tally.id())
                    .update();
        }
        tallies.put(tally.at(corrected));
    }

    /** Drops the count, status and capacity of a shelter that is removed, so that no later one at its place inherits them. */
    public void forgetReports(Shelter removed) {
        Tally tally = tallies.of(removed);
        if (tally != null) {
            report(removed, null, 0, null);
            database.sql("update tally set status = null, capacity = null where id = ?")
                    .param(tally.id())
                    .update();
            tallies.put(tallies.get(tally.id()).unreported());
        }
    }

    private static int placesOf(Evacuee evacuee) {
        return evacuee.order().heldUntil() == null ? 0 : evacuee.size();
    }

    private void adjust(String tally, int arrived, int held) {
        if (arrived != 0 || held != 0) {
            database.sql("update tally set occupancy = occupancy + ?, held = held + ? where id = ?")
                    .params(arrived, held, tally)
                    .update();
            tallies.put(tallies.get(tally).plus(arrived, held));
        }
    }
}
