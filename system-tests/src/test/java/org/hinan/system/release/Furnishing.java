package org.hinan.system.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Operation;
import tools.jackson.databind.JsonNode;

/**
 * Puts rows in every table, through the API and from fictional towns alone.
 *
 * @param hamlets the first has a published assignment, and the second a published district plan
 * @param mapped the path of an area made from an OSM extract and estimates
 * @param tokens of the registered phones
 */
record Furnishing(String key, List<FullHamlet> hamlets, String mapped, List<String> tokens) {
    /** The area of the upload that is left waiting. It changes as soon as a worker starts. */
    static final String WAITING = "waiting";

    static Furnishing of(Api admin) {
        FullHamlet assigned = FullHamlet.load(admin);
        // Only a phone with an address of its own leaves a claim to its arrival.
        LiveHamlet.Phone inside = new LiveHamlet(admin, new Api(admin.port(), Map.of()), assigned.area())
                .with("X-Forwarded-For", "203.0.113.7")
                .register(Hamlet.node('E'), 1);
        inside.arrive();

        FullHamlet districted = FullHamlet.load(admin);
        Map<String, Object> publication = Map.of(
                "districtPlan",
                districted.ids().get("district-plans"),
                "index",
                0,
                "drill",
                true,
                "confirm",
                List.of("ignores-risk"));
        admin.put(districted.area() + "/published", publication).expect(200);

        Map<String, Object> limited = Map.of(
                "name", "受付", "role", "reporter", "areas", List.of(assigned.id()), "expiresAt", "2200-01-01T00:00:00Z");
        admin.post("/api/v1/keys", limited).expect(201);
        JsonNode key = admin.post("/api/v1/keys", Map.of("name", "office", "role", "admin"))
                .expect(201);
        admin.put("/api/v1/areas/" + WAITING, Map.of("name", "Waiting")).expect(200);
        return new Furnishing(
                key.path("key").asString(),
                List.of(assigned, districted),
                mapped(admin),
                List.of(
                        assigned.token(),
                        districted.token(),
                        inside.first().path("token").asString()));
    }

    private static String mapped(Api admin) {
        String area = admin.newArea();
        DrawnMap map = new DrawnMap()
                .node('A', 0, 0)
                .node('B', 100, 0, "barrier=bollard")
                .node('C', 200, 0)
                .node('D', 200, 80)
                .node('S', 205, 85, "emergency=assembly_point", "name=広場", "capacity=300")
                .street("ABC", "name=本通り", "name:en=High Street", "oneway=yes", "maxspeed=30", "width=5")
                .way("CD", "highway=steps", "bridge=yes")
                .node('h', 40, 3)
                .node('i', 60, 3)
                .node('j', 60, 18)
                .node('k', 40, 18)
                .way("hijkh", "building=apartments", "height=9");
        admin.result("PUT", area + "/osm", map.xml());
        admin.result("POST", area + "/estimates", Map.of());
        return area;
    }

    /** Leaves a job in each service's queue, in a suite that has no workers, and returns their paths. */
    static List<String> queueJobs(Api admin) {
        List<Api.Answer> queued = new ArrayList<>();
        queued.add(admin.put("/api/v1/areas/" + WAITING + "/roads", Hamlet.roads("")));
        for (Operation operation : Operation.allOf(admin)) {
            if (operation.template().contains("/solvers/")) {
                queued.add(admin.post(
                        operation.template(), operation.requestExamples().get(0)));
            }
        }
        return queued.stream()
                .map(answer -> "/api/v1/jobs/" + answer.expect(202).path("id").asString())
                .toList();
    }

    /** Every GET of the OpenAPI document that a key opens and that answers in JSON, for each area that can answer it. */
    List<String> paths(Api admin) {
        List<String> paths = new ArrayList<>();
        for (Operation operation : Operation.allOf(admin)) {
            String template = operation.template();
            if (!operation.method().equals("GET") || template.equals(LiveHamlet.ME) || template.endsWith(".mvt")) {
                continue;
            }
            String query = template.endsWith("/my-shelter")
                    ? "?lon=%s&lat=%s".formatted(Hamlet.node('D').toArray())
                    : "";
            hamlets.forEach(hamlet -> paths.add(hamlet.fill(template) + query));
        }
        for (String layer :
                List.of("", "/landmarks", "/buildings", "/shelters", "/people", "/scenarios/default/links")) {
            paths.add(mapped + layer);
        }
        return paths;
    }
}
