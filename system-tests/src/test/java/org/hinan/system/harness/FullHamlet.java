package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A {@link Hamlet} with something of every kind that the API stores, so that every path can be filled in.
 *
 * @param ids what stands after a path's segment, such as "assignments"
 * @param token of a registered phone
 */
public record FullHamlet(String area, Map<String, String> ids, String token) {
    public static final String SCENARIO = "strong";

    /** A variable, and the segment before it. */
    public static final Pattern VARIABLE = Pattern.compile("(?<=/([^/]{1,30})/)\\{(\\w+)}");

    public static FullHamlet load(Api api) {
        String area = Hamlet.load(api);
        api.result("PUT", area + "/districts", districts());
        api.result("PUT", area + "/damage", damage());
        api.result("PUT", area + "/scenarios/" + SCENARIO, Map.of("model", "probability", "intensity", "6-"));
        return furnish(api, area);
    }

    /** Adds closures, plans, a staff count and a phone to an area that has its layers. */
    public static FullHamlet furnish(Api api, String area) {
        String scenario = area + "/scenarios/" + SCENARIO;
        Map<String, String> ids = new HashMap<>(Map.of(
                "areas", area.substring(area.lastIndexOf('/') + 1),
                "scenarios", SCENARIO,
                "differences", "default",
                "links", "AB",
                "buildings", "house-60",
                "shelters", "east",
                "front", "0"));
        Map<String, Object> report = Map.of("links", List.of("CD"), "reason", "塀 '); drop table area; -- \\ \"🏚\"\n");
        ids.put("closures", idOf(api.post(area + "/closures", report).expect(201)));
        Map<String, Object> whatIf = Map.of("geometry", Hamlet.box(190, 20, 210, 30), "effect", "one-lane");
        ids.put("what-ifs", idOf(api.post(scenario + "/closures", whatIf).expect(201)));
        Map.<String, Object>of(
                        "assignments", Map.of("method", "congestion-aware", "riskPenalty", 10),
                        "district-plans", Map.of("maxDistance", 600, "maxLoadRatio", 2),
                        "simulations", Map.of(),
                        "comparisons", Map.of("methods", List.of("nearest", "optimal")),
                        "restorations", Map.of())
                .forEach((kind, request) -> ids.put(kind, idOf(api.result("POST", scenario + "/" + kind, request))));
        ids.put("jobs", idOf(api.job("POST", scenario + "/isolation", Map.of("samples", 20))));

        LiveHamlet live = new LiveHamlet(api, new Api(api.port(), Map.of()), area);
        live.publish(ids.get("assignments"));
        live.report("south", "occupancy", 3);
        String token = live.register(Hamlet.node('D'), 2).first().path("token").asString();
        return new FullHamlet(area, ids, token);
    }

    private static String idOf(JsonNode thing) {
        return thing.path("id").asString();
    }

    public static byte[] districts() {
        return Hamlet.collection(Stream.of(
                Hamlet.feature(Map.of("id", "centre", "name", "中央", "population", 8), Hamlet.box(-30, -50, 210, 90)),
                Hamlet.feature(Map.of("id", "edge", "name", "Edge", "population", 2), Hamlet.box(210, -50, 330, 20)),
                Hamlet.feature(Map.of("id", "lane", "name", "Lane", "population", 6), Hamlet.box(-30, -370, 30, -50))));
    }

    public static byte[] damage() {
        return Hamlet.csv("id,link,kind,repairDays", "slide,AF,slide,2", "wall,BE,wall,1.5");
    }

    public String id() {
        return ids.get("areas");
    }

    /** What stands in a path for the variable that a matcher of {@link #VARIABLE} has found. */
    public String valueOf(String template, Matcher variable) {
        String kind =
                template.contains("{scenario}/closures/") && variable.group(1).equals("closures")
                        ? "what-ifs"
                        : variable.group(1);
        String value =
                template.contains("/tiles/") ? tile().getOrDefault(variable.group(2), ids.get(kind)) : ids.get(kind);
        assertThat(value)
                .as("FullHamlet's value for {%s} in %s", variable.group(2), template)
                .isNotNull();
        return value;
    }

    public String fill(String template) {
        Matcher variable = VARIABLE.matcher(template);
        return variable.replaceAll(found -> valueOf(template, variable));
    }

    /** The tile that holds node A. */
    private static Map<String, String> tile() {
        int zoom = 15;
        double lat = Math.toRadians(Hamlet.node('A').get(1));
        double x = (Hamlet.node('A').get(0) + 180) / 360;
        double y = (1 - Math.log(Math.tan(lat) + 1 / Math.cos(lat)) / Math.PI) / 2;
        return Map.of("z", "" + zoom, "x", "" + (int) (x * (1 << zoom)), "y", "" + (int) (y * (1 << zoom)));
    }
}
