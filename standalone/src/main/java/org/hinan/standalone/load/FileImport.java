package org.hinan.standalone.load;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.hinan.standalone.machine.ProgressLine;
import tools.jackson.databind.JsonNode;

/** Imports one file into an area. An area that it makes is removed again unless the file is stored. */
public record FileImport(ApiClient api, String area, boolean dryRun) {
    /** Sends the file, shows the job's progress, and returns its result. */
    public JsonNode send(String method, String layer, Map<String, String> options, Path file)
            throws IOException, InterruptedException {
        String path = "/areas/" + encode(area);
        StringBuilder query = new StringBuilder("?dryRun=" + dryRun);
        options.forEach((name, value) ->
                query.append('&').append(encode(name)).append('=').append(encode(value)));
        boolean isNew = api.get("/areas?limit=100000")
                .path("items")
                .valueStream()
                .noneMatch(each -> each.path("id").asString().equals(area));
        if (isNew) {
            api.call("PUT", path, Map.of("name", area));
        }
        boolean stored = false;
        try (ProgressLine line = new ProgressLine((dryRun ? "Checking " : "Loading ") + file.getFileName())) {
            JsonNode result = api.resultOf(
                    api.upload(method, path + "/" + layer + query, HttpRequest.BodyPublishers.ofFile(file)),
                    line::report);
            line.report(1);
            stored = !dryRun;
            return result;
        } finally {
            if (isNew && !stored) {
                api.delete(path);
            }
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
