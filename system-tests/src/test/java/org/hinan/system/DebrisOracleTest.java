package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.HashMap;
import java.util.Map;
import org.hinan.network.testing.SharedFiles;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Postgis;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.Test;

class DebrisOracleTest {

    /** The count model in SQL, on the ellipsoid, with no projection and none of our geometry code. */
    private static final String COUNTS = """
            with wooden as materialized (
                select geometry, 3 * floors as reach
                from (select *, coalesce(storeys, greatest(1, floor(coalesce(height, 6) / 3 + 0.5))) as floors
                      from building where area_id = ?) b
                where coalesce(structure = 'WOOD', floors <= 3))
            select l.id, count(*)
            from wooden w join oracle_link l on st_dwithin(l.line, w.geometry::geography, w.reach)
            group by l.id
            """;

    @Test
    void everyCountOnPortoEqualsThatOfPostgis() throws Exception {
        byte[] porto = Files.readAllBytes(SharedFiles.get("data/osm/porto-centre.osm.pbf"));
        RunningSuite suite = Deployment.SPLIT.suite();
        String area = suite.admin().newArea();
        suite.admin().result("PUT", area + "/osm", porto);
        Map<String, Integer> ours = new HashMap<>();
        suite.admin()
                .all(area + "/scenarios/default/links")
                .forEach(link -> ours.put(
                        link.path("id").asString(),
                        link.at("/properties/debrisCount").asInt()));

        Map<String, Integer> expected = new HashMap<>();
        ours.keySet().forEach(link -> expected.put(link, 0));
        String id = area.substring(area.lastIndexOf('/') + 1);
        try (Connection connection = Postgis.connect(suite.database())) {
            connection.createStatement().execute("""
                    create temporary table oracle_link as
                    select id, geometry::geography as line from link where area_id = '%s' and level <> 'TUNNEL';
                    create index on oracle_link using gist (line);
                    analyze oracle_link
                    """.formatted(id));
            PreparedStatement query = connection.prepareStatement(COUNTS);
            query.setString(1, id);
            for (ResultSet rows = query.executeQuery(); rows.next(); ) {
                expected.put(rows.getString(1), rows.getInt(2));
            }
        }

        assertThat(expected.values().stream().mapToInt(Integer::intValue).sum()).isGreaterThan(10_000);
        assertThat(ours.keySet().stream().filter(link -> !ours.get(link).equals(expected.get(link))))
                .isEmpty();
    }
}
