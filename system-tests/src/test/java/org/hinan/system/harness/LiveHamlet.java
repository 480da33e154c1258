package org.hinan.system.harness;

import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * A {@link Hamlet} with a published plan, as phones and staff see it.
 *
 * @param phones sends no key
 */
public record LiveHamlet(Api admin, Api phones, String area) {
    public static final String ME = "/api/v1/public/evacuees/me";

    /** A registered party, with the answer that it got. */
    public record Phone(Api api, JsonNode first, String etag) {

        public JsonNode now() {
            return api.get(ME).expect(200);
        }

        /** 304 while the instruction is the first one. */
        public int poll() {
            return api.with("If-None-Match", etag).get(ME).status();
        }

        public JsonNode moveTo(List<Double> position) {
            return api.send("PATCH", ME, Map.of("position", position)).expect(200);
        }

        public JsonNode arrive() {
            return api.send("PATCH", ME, Map.of("arrived", true)).expect(200);
        }
    }

    public static LiveHamlet of(Api admin) {
        LiveHamlet town = new LiveHamlet(admin, new Api(admin.port(), Map.of()), Hamlet.load(admin));
        town.publish(town.plan(Map.of()));
        return town;
    }

    /** An instruction in brief, as "east held: AB BE". */
    public static String brief(JsonNode instruction) {
        return instruction.at("/shelter/id").asString()
                + (instruction.path("held").asBoolean() ? " held" : "")
                + (instruction.at("/shelter/full").asBoolean() ? " full" : "")
                + ": " + String.join(" ", Api.strings(instruction.at("/route/links")));
    }

    public LiveHamlet with(String header, String value) {
        return new LiveHamlet(admin, phones.with(header, value), area);
    }

    public LiveHamlet on(int port) {
        return new LiveHamlet(admin, phones.on(port), area);
    }

    public String open(String path) {
        return area.replace("/v1/", "/v1/public/") + path;
    }

    public String plan(Map<String, Object> request) {
        return admin.result("POST", area + "/scenarios/default/assignments", request)
                .path("id")
                .asString();
    }

    public JsonNode publish(String plan) {
        return admin.put(area + "/published", Map.of("assignment", plan, "confirm", List.of("ignores-risk")))
                .expect(200);
    }

    /** Replaces a layer with a CSV file. */
    public void load(String layer, String... lines) {
        admin.result("PUT", area + "/" + layer, Hamlet.csv(lines));
    }

    public Phone register(List<Double> position, int size) {
        return register(Map.of("position", position, "size", size));
    }

    public Phone register(Map<String, Object> request) {
        Api.Answer answer = phones.post(open("/evacuees"), request);
        JsonNode first = answer.expect(201);
        return new Phone(phones.withKey(first.path("token").asString()), first, answer.header("ETag"));
    }

    public JsonNode myShelter(List<Double> position) {
        return ask(Map.of("position", position));
    }

    public JsonNode ask(Map<String, Object> request) {
        return phones.post(open("/my-shelter"), request).expect(200);
    }

    public JsonNode report(String shelter, String field, Object value) {
        return admin.send("PATCH", area + "/shelters/" + shelter, Map.of(field, value))
                .expect(200);
    }

    public void close(String... links) {
        admin.post(area + "/closures", Map.of("links", List.of(links))).expect(201);
    }

    /** The public list in brief, as "east 0+4, 6 left": the occupancy, the holds and the room. */
    public List<String> rooms() {
        return phones.all(open("/shelters")).stream()
                .map(feature -> feature.path("properties"))
                .map(room -> "%s %s+%s, %s left"
                        .formatted(
                                room.path("id").asString(),
                                room.path("occupancy"),
                                room.path("held"),
                                room.path("roomLeft")))
                .toList();
    }
}
