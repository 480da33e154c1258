package org.hinan.system.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.FullHamlet;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.Operation;
import tools.jackson.databind.JsonNode;

/**
 * The requests that changes start from. Their bodies are the document's examples, except for the operations that
 * valid-bodies.json lists: those whose examples suit only the sample town, and those that take a file, which is a string there.
 */
final class ValidCalls {
    /** "@A" is the position of the hamlet's node A, and "$assignments" the id of its plan. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\"@([A-F])\"|\\$([a-z-]+)");

    private final FullHamlet town;
    private final String key;
    private final JsonNode bodies;

    ValidCalls(FullHamlet town, String key) throws IOException {
        this.town = town;
        this.key = key;
        try (InputStream in = ValidCalls.class.getResourceAsStream("valid-bodies.json")) {
            bodies = Api.JSON.readTree(PLACEHOLDER
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(found -> found.group(1) != null
                            ? Hamlet.node(found.group(1).charAt(0)).toString()
                            : town.ids().get(found.group(2))));
        }
    }

    List<Call> of(Operation operation) {
        String path = town.fill(operation.template());
        String bearer = path.equals(LiveHamlet.ME) ? town.token() : key;
        Call call =
                new Call(operation.method(), path, Map.of(), Map.of("Authorization", "Bearer " + bearer), new byte[0]);
        if (operation.id().equals("getMyShelter")) {
            List<Double> here = Hamlet.node('D');
            return List.of(call.withQuery("lon", "" + here.get(0)).withQuery("lat", "" + here.get(1)));
        }
        if (!operation.description().has("requestBody")) {
            return List.of(call);
        }
        List<JsonNode> chosen = bodies.has(operation.id())
                ? bodies.path(operation.id()).valueStream().toList()
                : operation.requestExamples();
        assertThat(chosen)
                .as("bodies for %s, under '%s' in api-examples.json or valid-bodies.json", operation, operation.id())
                .isNotEmpty();
        return chosen.stream()
                .map(body -> body.isString()
                        ? call.withBody(body.asString())
                        : call.withHeader("Content-Type", "application/json").withBody(body.toString()))
                .toList();
    }
}
