package org.hinan.gateway;

import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Joins the services' parts of the OpenAPI document, and leads to the page that shows it. */
@RestController
class ApiDocumentController {

    /** Anyone may ask for the document, so the services are asked at most this often. */
    private static final Duration KEPT = Duration.ofMinutes(1);

    private static final Pattern PARAGRAPH_END = Pattern.compile("\\n\\s*\\n");

    private final Mono<ObjectNode> document;

    ApiDocumentController(WebClient client, Services services) {
        document = Flux.fromIterable(services.addresses())
                .flatMapSequential(address -> client.get()
                        .uri(address.resolve("/openapi.json"))
                        .retrieve()
                        .bodyToMono(ObjectNode.class))
                .reduce(ApiDocumentController::join)
                .map(ApiDocumentController::sort)
                .map(ApiDocumentController::unwrap)
                .map(ApiExamples.load()::addTo)
                .cache(whole -> KEPT, failure -> Duration.ZERO, () -> Duration.ZERO);
    }

    @GetMapping(
            value = {"/openapi.json", "/v3/api-docs"},
            produces = MediaType.APPLICATION_JSON_VALUE)
    Mono<ObjectNode> document() {
        return document;
    }

    @GetMapping({"/docs", "/docs/"})
    ResponseEntity<Void> page() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("/docs/index.html"))
                .build();
    }

    private static ObjectNode join(ObjectNode whole, ObjectNode part) {
        for (String section : List.of("/paths", "/components/schemas")) {
            part.at(section)
                    .properties()
                    .forEach(entry -> whole.withObject(section).putIfAbsent(entry.getKey(), entry.getValue()));
        }
        ArrayNode tags = whole.withArrayProperty("tags");
        for (JsonNode tag : part.path("tags")) {
            if (tags.valueStream().noneMatch(known -> known.path("name").equals(tag.path("name")))) {
                tags.add(tag);
            }
        }
        return whole;
    }

    /** The texts come from Javadoc, whose line breaks and indents are the formatter's and the compiler's. */
    private static ObjectNode unwrap(ObjectNode whole) {
        for (String field : List.of("summary", "description")) {
            for (JsonNode holder : whole.findParents(field)) {
                if (holder.path(field).isString()) {
                    String text = PARAGRAPH_END
                            .splitAsStream(holder.path(field).asString())
                            .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                            .collect(Collectors.joining("\n\n"));
                    ((ObjectNode) holder).put(field, text);
                }
            }
        }
        return whole;
    }

    /** So that the document is the same however the services are deployed. */
    private static ObjectNode sort(ObjectNode whole) {
        for (String section : List.of("/paths", "/components/schemas")) {
            Map<String, JsonNode> sorted = new TreeMap<>();
            whole.at(section).forEachEntry(sorted::put);
            whole.withObject(section).removeAll().setAll(sorted);
        }
        List<JsonNode> tags = whole.path("tags")
                .valueStream()
                .sorted(Comparator.comparing(tag -> tag.path("name").asString()))
                .toList();
        whole.putArray("tags").addAll(tags);
        return whole;
    }
}
