package org.hinan.system.release;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Release;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * What a release said of a database that it had written. It is read from the files of every release, so a component may be added but not renamed.
 *
 * @param key an admin's, which opens only that database
 * @param area the path of a hamlet with a published assignment
 * @param restoration the id of a schedule there
 * @param answers by the path of a GET
 * @param instructions by a phone's token
 * @param waitingJobs the paths of jobs that no worker had taken
 */
record Recorded(
        String key,
        String area,
        String restoration,
        SortedMap<String, JsonNode> answers,
        Map<String, JsonNode> instructions,
        List<String> waitingJobs) {

    static Recorded read(Release release, Engine engine) throws IOException {
        return Api.JSON.readValue(release.unpack(engine.answersFile()), Recorded.class);
    }

    /** An answer, without the rows that the waiting upload changes. */
    static JsonNode ask(Api api, String path) {
        JsonNode answer = api.get(path).expect(200);
        if (answer.path("items") instanceof ArrayNode items) {
            items.removeIf(item -> Stream.of("id", "area")
                    .anyMatch(field -> item.path(field).asString("").equals(Furnishing.WAITING)));
        }
        return answer;
    }
}
