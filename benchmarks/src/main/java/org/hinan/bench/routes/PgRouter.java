package org.hinan.bench.routes;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Lab;
import org.hinan.network.walk.WalkGraph;

/** pgRouting's {@code pgr_dijkstra}, which reads its table of edges anew for every call. */
final class PgRouter implements Router {

    private static final String SHORTEST = """
            select max(agg_cost)
            from pgr_dijkstra('select id, source, target, cost, reverse_cost from edge', ?::bigint, ?::bigint)
            """;

    private final Connection connection;
    private final Clock clock;

    /** Replaces the connection's table of edges. */
    PgRouter(Connection connection, WalkGraph streets) throws SQLException {
        this.connection = connection;
        clock = Clock.ofServer(connection);
        Lab.execute(connection, """
                create extension if not exists pgrouting cascade;
                drop table if exists edge;
                create table edge (id serial, source int, target int, cost float8, reverse_cost float8)
                """);
        try (PreparedStatement insert = connection.prepareStatement("insert into edge values (default, ?, ?, ?, ?)")) {
            for (Edge edge : Edge.of(streets)) {
                insert.setInt(1, edge.from());
                insert.setInt(2, edge.to());
                insert.setDouble(3, edge.metres());
                insert.setDouble(4, edge.twoWay() ? edge.metres() : -1);
                insert.addBatch();
            }
            insert.executeBatch();
        }
        Lab.execute(connection, "vacuum analyze edge");
    }

    @Override
    public String name() {
        return "pgRouting";
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public double metres(Trip trip) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(SHORTEST)) {
            query.setInt(1, trip.from());
            query.setInt(2, trip.to());
            try (ResultSet row = query.executeQuery()) {
                row.next();
                return row.getDouble(1);
            }
        }
    }
}
