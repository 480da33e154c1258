package org.hinan.bench.risk;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Benchmark;
import org.hinan.bench.harness.Clock;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Report;
import org.hinan.bench.harness.Target;
import org.hinan.bench.harness.Timing;
import org.hinan.bench.harness.Town;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Level;
import org.hinan.network.town.Structure;
import org.hinan.risk.debris.DebrisModel;
import org.locationtech.jts.io.WKBWriter;

/**
 * The count map against a spatial join. PostGIS gets every head start: its geometry is projected and indexed, and its
 * buildings are already the wooden ones, with their reach. Ours starts from degrees, and also finds where along each
 * link the debris falls. Each side has its index of links beforehand.
 */
final class DebrisBenchmark implements Benchmark {

    private static final int ROUNDS = 15;

    private static final String JOIN = """
            select link.id, count(*)
            from wooden join link on st_dwithin(link.line, wooden.footprint, wooden.reach)
            group by link.id
            """;

    @Override
    public String name() {
        return "debris";
    }

    @Override
    public String title() {
        return "the count map against an indexed PostGIS join";
    }

    @Override
    public void run(Lab lab, Report report) throws Exception {
        for (Town.Source source : List.of(Town.Source.PORTO, Town.Source.BALTIMORE, Town.Source.SHINJUKU)) {
            try (Connection connection = lab.connect()) {
                compare(lab.town(source), connection, report);
            }
        }
    }

    private static void compare(Town town, Connection connection, Report report) throws Exception {
        store(town, connection);
        int links = town.network().linkCount();
        RiskMap[] maps = new RiskMap[1];
        int[] theirCounts = new int[links];
        Timing ours = new Timing(
                Clock.THREAD,
                round -> maps[0] = DebrisModel.compute(
                        town.network(), town.buildings(), ScenarioParameters.STANDARD, Progress.NONE));
        Timing theirs = new Timing(Clock.ofServer(connection), round -> join(connection, theirCounts));
        Timing.interleave(List.of(ours, theirs), ROUNDS, 1);
        Timing.interleave(List.of(ours, theirs), ROUNDS, 1);

        long same = IntStream.range(0, links)
                .filter(link -> maps[0].links().get(link).debrisCount() == theirCounts[link])
                .count();
        report.ratio(town.name() + ": PostGIS / ours", theirs.median(), ours.median(), Target.atLeast(5));
        report.percent(town.name() + ": links with the same count", same, links, Target.atLeast(100));
        report.note("%s has %d buildings, and its counts add up to %d in PostGIS %s."
                .formatted(
                        town.name(),
                        town.buildings().size(),
                        IntStream.of(theirCounts).sum(),
                        Lab.ask(connection, "select postgis_lib_version()")));
    }

    private static void join(Connection connection, int[] counts) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(JOIN);
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                counts[rows.getInt(1)] = rows.getInt(2);
            }
        }
    }

    private static void store(Town town, Connection connection) throws SQLException {
        Lab.execute(connection, """
                create extension postgis;
                create table link (id int, line geometry);
                create table wooden (reach float8, footprint geometry)
                """);
        StreetNetwork network = town.network();
        WKBWriter wkb = new WKBWriter();
        try (PreparedStatement insert = connection.prepareStatement("insert into link values (?, st_geomfromwkb(?))")) {
            for (int link = 0; link < network.linkCount(); link++) {
                if (network.link(link).road().level() != Level.TUNNEL) {
                    insert.setInt(1, link);
                    insert.setBytes(
                            2,
                            wkb.write(network.projection()
                                    .toMetres(network.link(link).line())));
                    insert.addBatch();
                }
            }
            insert.executeBatch();
        }
        try (PreparedStatement insert =
                connection.prepareStatement("insert into wooden values (?, st_geomfromwkb(?))")) {
            for (Building building : town.buildings()) {
                if (Defaults.STANDARD.structureOf(building) == Structure.WOOD) {
                    insert.setDouble(1, Defaults.STANDARD.reachOf(building));
                    insert.setBytes(2, wkb.write(network.projection().toMetres(building.footprint())));
                    insert.addBatch();
                }
            }
            insert.executeBatch();
        }
        Lab.execute(
                connection, "create index on link using gist (line); create index on wooden using gist (footprint)");
        Lab.execute(connection, "vacuum analyze link, wooden");
    }
}
