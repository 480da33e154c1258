package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.MvtReader;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.TagKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.model.JtsLayer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.Postgis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.GeometryFactory;
import tools.jackson.databind.JsonNode;

/** Vector tiles, and the views for desktop GIS. */
class MapExportTest {

    /** The tile at zoom 14 that holds the houses of {@link Hamlet}. */
    private static final String TILE = "/tiles/14/14549/6450.mvt";

    /** The properties of a layer's features, by id. */
    private static Map<Object, JsonNode> decode(Api.Answer tile, String name) throws IOException {
        assertThat(tile.status()).isEqualTo(200);
        JtsLayer layer = MvtReader.loadMvt(
                        new ByteArrayInputStream(tile.response().body()),
                        new GeometryFactory(),
                        new TagKeyValueMapConverter())
                .getLayer(name);
        Map<Object, JsonNode> features = new HashMap<>();
        if (layer != null) {
            layer.getGeometries().stream()
                    .<JsonNode>map(shape -> Api.JSON.valueToTree(shape.getUserData()))
                    .forEach(fields -> features.put(fields.path("id").asString(), fields));
        }
        return features;
    }

    private static List<JsonNode> rows(String query, String... values) throws Exception {
        List<JsonNode> rows = new ArrayList<>();
        try (Connection connection = Postgis.connect(Deployment.SPLIT.suite().database());
                PreparedStatement statement =
                        connection.prepareStatement("select row_to_json(q) from (" + query + ") q")) {
            for (int index = 0; index < values.length; index++) {
                statement.setString(index + 1, values[index]);
            }
            for (ResultSet result = statement.executeQuery(); result.next(); ) {
                rows.add(Api.JSON.readTree(result.getString(1)));
            }
        }
        return rows;
    }

    @ParameterizedTest
    @EnumSource
    void aTileIsKeptUntilAClosureOrACorrectionChangesIt(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String path = area + "/scenarios/default" + TILE;
        Api.Answer first = api.get(path);
        assertThat(decode(first, "links").get("AB").path("debrisCount").asInt()).isEqualTo(3);
        assertThat(decode(first, "buildings")).containsOnlyKeys("house-60", "house-100", "house-140");
        assertThat(first.header("Cache-Control")).contains("private", "no-cache");
        Api holder = api.with("If-None-Match", first.header("ETag"));
        assertThat(holder.get(path).status()).isEqualTo(304);

        api.post(area + "/closures", Map.of("links", List.of("AB"))).expect(201);
        Api.Answer second = holder.get(path);
        assertThat(decode(second, "links").get("AB").path("effect").asString()).isEqualTo("closed");
        assertThat(second.header("ETag")).isNotEqualTo(first.header("ETag"));

        api.send("PATCH", area + "/buildings/house-60", Map.of("year", 2020)).expect(200);
        Api.Answer third = api.with("If-None-Match", second.header("ETag")).get(path);
        assertThat(decode(third, "buildings").get("house-60").path("year").asInt())
                .isEqualTo(2020);
    }

    @Test
    void tilesThinOutWithDistanceAndImpossibleOnesAreRefused() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String tiles = Hamlet.load(api) + "/scenarios/default/tiles/";

        assertThat(decode(api.get(tiles + "13/7274/3225.mvt"), "links")).containsKey("AB");
        assertThat(decode(api.get(tiles + "13/7274/3225.mvt"), "buildings")).isEmpty();
        assertThat(api.get(tiles + "14/0/0.mvt"))
                .matches(far -> far.status() == 200 && far.text().isEmpty());
        assertThat(api.get(tiles + "2/4/0.mvt").problem(422)).contains("'x'", "0 to 3");
        assertThat(api.get(tiles + "23/0/0.mvt").problem(422)).contains("'z'");
        assertThat(api.get(tiles + "2/0/north.mvt").problem(400)).contains("'y'");
    }

    @Test
    void theLinksViewSaysWhatTheApiSays() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String scenario = "/api/v1/areas/sample/scenarios/views";
        api.result("PUT", scenario, Map.of("model", "probability", "intensity", 6.4, "traveller", "ambulance"));
        List<JsonNode> links = api.all(scenario + "/links");
        api.post(scenario + "/closures", Map.of("links", List.of(links.get(0).path("id"))))
                .expect(201);
        api.post(scenario + "/closures", Map.of("links", List.of(links.get(1).path("id")), "effect", "one-lane"))
                .expect(201);

        for (String id : List.of("default", "views")) {
            List<JsonNode> rows =
                    rows("select * from gis_links where area = 'sample' and scenario = ? order by fid", id);
            List<JsonNode> listed = api.all("/api/v1/areas/sample/scenarios/" + id + "/links");
            assertThat(rows).isNotEmpty().hasSameSizeAs(listed);
            for (int index = 0; index < rows.size(); index++) {
                assertSameLink(rows.get(index), listed.get(index).path("properties"));
            }
        }
        api.delete(scenario).expect(204);
    }

    private static void assertSameLink(JsonNode row, JsonNode link) {
        for (String field : List.of("id", "name", "walkable", "drivable", "impassable", "closed", "effect")) {
            assertThat(row.get(field)).as(field).isEqualTo(link.get(field));
        }
        assertThat(row.get("debris_count")).isEqualTo(link.get("debrisCount"));
        assertThat(row.path("width").asDouble()).isEqualTo(link.path("width").asDouble());
        assertThat(row.path("length").asDouble()).isCloseTo(link.path("length").asDouble(), within(0.01));
        assertThat(row.path("risk").asDouble()).isCloseTo(link.path("risk").asDouble(), within(1e-6));
        assertThat(row.get("block_probability").isNull())
                .isEqualTo(link.get("blockProbability").isNull());
        assertThat(row.path("block_probability").asDouble(0))
                .isCloseTo(link.path("blockProbability").asDouble(0), within(1e-6));
    }

    @Test
    void theBuildingsViewFillsInWhatTheApiDoes() throws Exception {
        List<JsonNode> listed = Deployment.SPLIT.admin().all("/api/v1/areas/sample/buildings");
        List<JsonNode> rows = rows("""
                select id, storeys, structure, year, string_to_array(assumed, ',') as assumed
                from gis_buildings where area = 'sample' order by fid
                """);

        assertThat(rows)
                .isNotEmpty()
                .isEqualTo(listed.stream()
                        .map(building -> building.path("properties"))
                        .toList());
    }

    @Test
    void everyViewHasAUniqueKeyAKindOfGeometryAndNoWayToWrite() throws Exception {
        Api api = Deployment.SPLIT.admin();
        String closures = Hamlet.load(api) + "/closures";
        api.post(closures, Map.of("links", List.of("BC"))).expect(201);
        api.post(closures, Map.of("geometry", Hamlet.box(90, -10, 110, 10))).expect(201);
        api.post(closures, Map.of("geometry", Map.of("type", "Point", "coordinates", Hamlet.point(0, -100))))
                .expect(201);

        List<JsonNode> views = rows("""
                select table_name as name, is_updatable, type, srid, obj_description(table_name::regclass) as comment
                from information_schema.views join geometry_columns on f_table_name = table_name
                where table_name like 'gis%'
                """);
        assertThat(views).hasSize(8).allSatisfy(view -> {
            String name = view.path("name").asString();
            assertThat(view.path("is_updatable").asString()).isEqualTo("NO");
            assertThat(view.path("srid").asInt()).isEqualTo(4326);
            assertThat(view.path("comment").isString()).isTrue();
            assertThat(view.path("type").asString().equals("GEOMETRY")).isEqualTo(name.equals("gis_closures"));
            JsonNode counts = rows("select count(geometry) as shapes, count(distinct fid) as keys from " + name)
                    .get(0);
            assertThat(counts.path("keys").asInt())
                    .as(name)
                    .isPositive()
                    .isEqualTo(counts.path("shapes").asInt());
        });
    }
}
