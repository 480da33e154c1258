package org.hinan.system.harness;

import static org.hinan.network.testing.DrawnTown.at;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;

/**
 * A town small enough to work every answer out by hand, as GeoJSON and CSV. Distances are metres.
 *
 * <pre>
 *   D-----------C          y = 60
 *   |   h h h   |          three wooden houses 4 m north of AB, at x = 60, 100 and 140
 *   A-----------B----E     y = 0
 *   |           200  300   shelter "east" (10 places) is at E
 *   F                      y = -350: shelter "south" (10 places)
 * </pre>
 *
 * A family of four stands at A, and a pair at E.
 */
public final class Hamlet {

    private static final Map<Character, Position> NODES =
            Map.of('A', at(0, 0), 'B', at(200, 0), 'C', at(200, 60), 'D', at(0, 60), 'E', at(300, 0), 'F', at(0, -350));

    private Hamlet() {}

    public static List<Double> node(char name) {
        return pair(NODES.get(name));
    }

    public static List<Double> point(double east, double north) {
        return pair(at(east, north));
    }

    private static List<Double> pair(Position position) {
        return List.of(position.lon(), position.lat());
    }

    /** Loads the town as a new area, and returns the area's path. The layers go in backwards, since any order must do. */
    public static String load(Api api) {
        String area = api.newArea();
        api.result(
                "PUT",
                area + "/people",
                csv("id,lon,lat,size", "family," + cells('A') + ",4", "pair," + cells('E') + ",2"));
        api.result(
                "PUT",
                area + "/shelters",
                csv(
                        "id,name,lon,lat,capacity",
                        "east,East Hall," + cells('E') + ",10",
                        "south,South Park," + cells('F') + ",10"));
        api.result(
                "PUT",
                area + "/buildings",
                collection(Stream.of(60, 100, 140)
                        .map(east -> feature(
                                Map.of("id", "house-" + east, "storeys", 2, "structure", "wood", "year", 1970),
                                box(east - 4, 4, east + 4, 12)))));
        api.result("PUT", area + "/roads", roads(""));
        return area;
    }

    /** The roads, each with an id such as AB after a prefix. */
    public static byte[] roads(String prefix) {
        return collection(Stream.of("AB", "BC", "CD", "DA", "BE", "AF")
                .map(id -> feature(
                        Map.of("id", prefix + id, "width", 4),
                        Map.of("type", "LineString", "coordinates", List.of(node(id.charAt(0)), node(id.charAt(1)))))));
    }

    public static Map<String, Object> box(double west, double south, double east, double north) {
        return Map.of(
                "type",
                "Polygon",
                "coordinates",
                List.of(List.of(
                        point(west, south),
                        point(east, south),
                        point(east, north),
                        point(west, north),
                        point(west, south))));
    }

    public static byte[] csv(String... lines) {
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    public static String cells(double east, double north) {
        return at(east, north).lon() + "," + at(east, north).lat();
    }

    public static String cells(char node) {
        return NODES.get(node).lon() + "," + NODES.get(node).lat();
    }

    public static Map<String, Object> feature(Map<String, Object> properties, Map<String, Object> geometry) {
        return Map.of("type", "Feature", "properties", properties, "geometry", geometry);
    }

    public static byte[] collection(Stream<Map<String, Object>> features) {
        return Api.JSON.writeValueAsBytes(Map.of("type", "FeatureCollection", "features", features.toList()));
    }
}
