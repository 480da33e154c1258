package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.Test;

/** Strips that run north over roads that run east close one stretch at each crossing: 256 by 256 fill an array of H2. */
class ClosureLimitTest {
    private static final int SIDE = 256;

    @Test
    void aClosureMayCoverAsManyStretchesAsTheEmbeddedDatabaseHolds() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result("PUT", area + "/roads", roads());

        assertThat(api.post(area + "/closures", strips(SIDE + 1)).problem(422)).contains("65792", "65536", "smaller");
        api.post(area + "/closures", strips(SIDE)).expect(201);

        assertThat(api.all(area + "/closures"))
                .singleElement()
                .satisfies(
                        closure -> assertThat(closure.at("/properties/links")).hasSize(SIDE));
        api.delete(area).expect(204);
    }

    private static byte[] roads() {
        return Hamlet.collection(IntStream.range(0, SIDE).mapToObj(row -> {
            List<List<Double>> line = List.of(Hamlet.point(-10, 5 * row), Hamlet.point(5 * SIDE + 20, 5 * row));
            return Hamlet.feature(Map.of("id", "road-" + row), Map.of("type", "LineString", "coordinates", line));
        }));
    }

    private static Map<String, Object> strips(int count) {
        List<Object> polygons = IntStream.range(0, count)
                .mapToObj(column ->
                        Hamlet.box(5 * column, -10, 5 * column + 2, 5 * SIDE).get("coordinates"))
                .toList();
        return Map.of("geometry", Map.of("type", "MultiPolygon", "coordinates", polygons));
    }
}
