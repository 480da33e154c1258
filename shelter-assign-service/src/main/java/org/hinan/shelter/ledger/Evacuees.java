package org.hinan.shelter.ledger;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.Profile;
import org.hinan.platform.store.Timestamps;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored registrations. Changes go through a {@link Book}, which keeps the tallies in step. */
@Component
public class Evacuees {
    private final JdbcClient database;

    Evacuees(JdbcClient database) {
        this.database = database;
    }

    public Optional<Evacuee> find(String id) {
        return database.sql("select * from evacuee where id = ?")
                .param(id)
                .query(Evacuees::read)
                .optional();
    }

    public Optional<Evacuee> withToken(String tokenHash) {
        return database.sql("select * from evacuee where token_hash = ?")
                .param(tokenHash)
                .query(Evacuees::read)
                .optional();
    }

    /** The salt of the registration that a request repeats, if it repeats one. */
    public Optional<String> saltOf(String retryHash) {
        return database.sql("select retry_salt from evacuee where retry_hash = ?")
                .param(retryHash)
                .query(String.class)
                .optional();
    }

    /** Those who have not arrived, in the order in which they were last given an instruction. */
    public List<Evacuee> underWay(String area) {
        return database.sql("select * from evacuee where area_id = ? and not arrived order by issued_at, id")
                .param(area)
                .query(Evacuees::read)
                .list();
    }

    /** The places that an address has in a shelter: its holds, and its arrivals that staff have not yet counted. */
    public int placesTaken(String client, String tally, Instant now) {
        return database.sql("""
                        select (select coalesce(sum(size), 0) from evacuee
                                where client = :client and tally_id = :tally and held_until > :now)
                            + (select coalesce(sum(persons), 0) from claimed_arrival where tally_id = :tally and client = :client)
                        """)
                .param("client", client)
                .param("tally", tally)
                .param("now", Timestamps.toSql(now))
                .query(Integer.class)
                .single();
    }

    /** The areas in which anyone holds a place. */
    public List<String> areasWithHolds() {
        return database.sql("select distinct area_id from tally where held > 0")
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** The areas that still keep something of a phone from before a moment. */
    public List<String> areasWithDataBefore(Instant moment) {
        return database.sql("""
                        select area_id from ledger
                        where exists (select 1 from evacuee where evacuee.area_id = ledger.area_id and located_at < :moment)
                        union
                        select area_id from tally join claimed_arrival on tally_id = tally.id where claimed_at < :moment
                        """)
                .param("moment", Timestamps.toSql(moment))
                .query((row, number) -> row.getString(1))
                .list();
    }

    void insert(Evacuee evacuee, Credential credential) {
        changing(evacuee, """
                        insert into evacuee (id, area_id, token_hash, retry_hash, retry_salt, client, size, profile, needs, lon, lat,
                            located_at, arrived, tally_id, held_until, no_room, way, roads_revision, issued_at,
                    told_tally_id, given_at, shortest)
                        values (:id, :area, :token, :retry, :salt, :client, :size, :profile, :needs, :lon, :lat,
                            :located, :arrived, :tally, :until, :full, :way, :roads, :issued, :told, :given, :shortest)
                        """)
                .param("area", evacuee.area())
                .param("token", credential.tokenHash())
                .param("retry", credential.retryHash(), Types.VARCHAR)
                .param("salt", credential.retrySalt(), Types.VARCHAR)
                .param("client", evacuee.client(), Types.VARCHAR)
                .param("size", evacuee.size())
                .param("profile", evacuee.profile().name())
                .param("needs", evacuee.needs())
                .update();
    }

    void update(Evacuee evacuee) {
        changing(evacuee, """
                        update evacuee set lon = :lon, lat = :lat, located_at = :located, arrived = :arrived, tally_id = :tally,
                            held_until = :until, no_room = :full, way = :way, roads_revision = :roads, issued_at = :issued,
                    told_tally_id = :told, given_at = :given, shortest = :shortest
                        where id = :id
                        """).update();
    }

    private JdbcClient.StatementSpec changing(Evacuee evacuee, String sql) {
        Evacuee.Order order = evacuee.order();
        return database.sql(sql)
                .param("id", evacuee.id())
                .param("lon", evacuee.position().lon())
                .param("lat", evacuee.position().lat())
                .param("located", Timestamps.toSql(evacuee.locatedAt()))
                .param("arrived", evacuee.arrived())
                .param("tally", order.tally())
                .param(
                        "until",
                        order.heldUntil() == null ? null : Timestamps.toSql(order.heldUntil()),
                        Types.TIMESTAMP_WITH_TIMEZONE)
                .param("full", order.full())
                .param(
                        "way",
                        order.way().stream()
                                .map(piece -> piece.link() + " " + piece.from() + " " + piece.to())
                                .collect(Collectors.joining(",")))
                .param("roads", order.roadsRevision())
                .param("told", order.history().toldTally())
                .param("given", Timestamps.toSql(order.history().givenAt()))
                .param("shortest", order.history().shortestMetres())
                .param("issued", Timestamps.toSql(order.issuedAt()));
    }

    private static Evacuee read(ResultSet row, int number) throws SQLException {
        List<Piece> way = Arrays.stream(row.getString("way").split(",", -1))
                .map(piece -> piece.split(" ", -1))
                .map(parts -> new Piece(
                        Integer.parseInt(parts[0]), Double.parseDouble(parts[1]), Double.parseDouble(parts[2])))
                .toList();
        return new Evacuee(
                row.getString("id"),
                row.getString("area_id"),
                row.getString("client"),
                row.getInt("size"),
                Profile.valueOf(row.getString("profile")),
                row.getBoolean("needs"),
                new Position(row.getDouble("lon"), row.getDouble("lat")),
                requireNonNull(Timestamps.read(row, "located_at")),
                row.getBoolean("arrived"),
                new Evacuee.Order(
                        row.getString("tally_id"),
                        Timestamps.read(row, "held_until"),
                        row.getBoolean("no_room"),
                        way,
                        row.getLong("roads_revision"),
                        requireNonNull(Timestamps.read(row, "issued_at")),
                        new Evacuee.History(
                                row.getString("told_tally_id"),
                                requireNonNull(Timestamps.read(row, "given_at")),
                                row.getDouble("shortest"))));
    }
}
