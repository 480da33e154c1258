package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP client that knows the API's conventions and nothing of its code. */
public record Api(int port, Map<String, String> headers) {

    public static final JsonMapper JSON = JsonMapper.shared();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** What came back. */
    public record Answer(HttpResponse<byte[]> response) {

        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public JsonNode expect(int status) {
            assertThat(status())
                    .as(() -> response.request() + " answered " + text())
                    .isEqualTo(status);
            return JSON.readTree(response.body());
        }

        /** The detail of the problem document that this must be. */
        public String problem(int status) {
            JsonNode problem = expect(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(problem.path("status").asInt()).isEqualTo(status);
            return problem.path("detail").asString();
        }
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(port, more);
    }

    public Api withKey(String key) {
        return with("Authorization", "Bearer " + key);
    }

    public Api on(int otherPort) {
        return new Api(otherPort, headers);
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    /** Bytes go as a file, labelled as curl labels one. A string goes as JSON text, and anything else is written as JSON. */
    public Answer send(String method, String path, Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(150));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else if (body instanceof byte[] file) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .method(method, HttpRequest.BodyPublishers.ofByteArray(file));
        } else {
            String text = body instanceof String given ? given : JSON.writeValueAsString(body);
            request.header("Content-Type", "application/json")
                    .method(method, HttpRequest.BodyPublishers.ofString(text));
        }
        headers.forEach(request::setHeader);
        try {
            return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** Submits a job, and returns it once it has ended. */
    public JsonNode job(String method, String path, Object body) {
        Answer answer = with("Prefer", "wait=60").send(method, path, body);
        return answer.status() == 202 ? ended(answer.expect(202)) : answer.expect(200);
    }

    public JsonNode ended(JsonNode submitted) {
        JsonNode job = submitted;
        for (int minute = 0; minute < 5 && job.path("finishedAt").isNull(); minute++) {
            job = with("Prefer", "wait=60")
                    .get("/api/v1/jobs/" + job.path("id").asString())
                    .expect(200);
        }
        return job;
    }

    /** The result of a job that must succeed. */
    public JsonNode result(String method, String path, Object body) {
        JsonNode job = job(method, path, body);
        assertThat(job.path("status").asString())
                .as(() -> job.path("error").toString())
                .isEqualTo("succeeded");
        return job.path("result");
    }

    /** Every feature or item of a list, over all its pages. */
    public List<JsonNode> all(String path) {
        List<JsonNode> rows = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = get(next).expect(200);
            page.path(page.has("features") ? "features" : "items").forEach(rows::add);
            next = page.path("next").asString(null);
        }
        return rows;
    }

    /** Makes an area of its own for a test, and returns its path. */
    public String newArea() {
        String area = "/api/v1/areas/test-" + UUID.randomUUID();
        put(area, Map.of("name", "Test")).expect(200);
        return area;
    }

    public static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }
}
