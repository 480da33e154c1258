package org.hinan.formats.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hinan.formats.features.Collector;
import org.hinan.formats.grid.Line;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.source.Json;
import org.hinan.formats.source.JsonCells;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/**
 * The objects of a JSON list as rows. The list may lie inside objects, as an API wraps it. It holds one row at a time and
 * reads the file twice, because any row may bring a new property.
 */
public final class JsonRows implements RowSource {

    private static final int MAX_LISTS = 200;
    private static final JsonCells CELLS =
            new JsonCells(path -> path.isEmpty() ? "" : Texts.cut(path, Texts.MAX_NAME_LENGTH) + ".", Collector::text);

    private final SourceFile file;
    private final String encoding;
    private final String list;
    private final List<String> headers;

    /** The layer is the path of a list, such as {@code result.records}, for a file with several. */
    public JsonRows(SourceFile file, @Nullable String layer, Vocabulary vocabulary, Progress progress) {
        this.file = file;
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        visit(file, progress, (path, entry) -> {
            if (entry.isObject()) {
                Set<String> names = lists.computeIfAbsent(path, unused -> new LinkedHashSet<>());
                names.addAll(cellsOf(entry).keySet());
                Limits.require(names.size(), Limits.MAX_COLUMNS, "The file", "different properties");
                Limits.require(lists.size(), MAX_LISTS, "The file", "lists of objects");
            }
        });
        list = choose(lists, layer, vocabulary);
        headers = List.copyOf(requireNonNull(lists.get(list)));
        try {
            encoding = file.encoding().name();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String choose(Map<String, Set<String>> lists, @Nullable String layer, Vocabulary vocabulary) {
        if (lists.isEmpty()) {
            throw new BadInputException(
                    "The JSON is not GeoJSON, and has no list of objects. Give one object for each row.");
        }
        if (layer != null && lists.containsKey(layer)) {
            return layer;
        }
        List<String> all = List.copyOf(lists.keySet());
        List<String> fitting = all.stream()
                .filter(path -> all.size() == 1 || vocabulary.hasPosition(List.copyOf(requireNonNull(lists.get(path)))))
                .toList();
        if (fitting.size() != 1) {
            throw new BadInputException(
                    "The JSON has several lists of objects: %s. Name one with 'layer'.".formatted(Texts.quoteAll(all)));
        }
        return fitting.get(0);
    }

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public String encoding() {
        return encoding;
    }

    @Override
    public @Nullable String layer() {
        return list.isEmpty() ? null : list;
    }

    @Override
    public boolean hasGeometry() {
        return false;
    }

    @Override
    public void forEach(Consumer<Row> consumer, Progress progress) {
        int[] count = {0};
        visit(file, progress, (path, entry) -> {
            if (path.equals(list)) {
                count[0]++;
                consumer.accept(
                        entry.isObject()
                                ? new Row(count[0], cellsOf(entry), null, null)
                                : Row.faulty(
                                        count[0], new BadInputException("This entry of the list is not an object.")));
            }
        });
    }

    private static void visit(SourceFile file, Progress progress, BiConsumer<String, JsonNode> visitor) {
        try {
            Json.read(file.text(progress), json -> {
                json.nextToken();
                visitValue(json, "", visitor);
                if (json.nextToken() != null) {
                    throw new BadInputException(
                            "More JSON follows the end of the first value. Give one list of objects.");
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void visitValue(Json json, String path, BiConsumer<String, JsonNode> visitor) {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                visitor.accept(path, json.tree());
                json.forget();
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                json.nextToken();
                visitValue(json, join(path, name), visitor);
            }
        }
    }

    private static Map<String, String> cellsOf(JsonNode entry) {
        Map<String, String> cells = new LinkedHashMap<>();
        CELLS.flatten(entry, (path, text) -> {
            Limits.require(text.length(), Line.MAX_CELL_LENGTH, "One value", "characters");
            cells.put(Texts.cut(path, Texts.MAX_NAME_LENGTH), text);
        });
        return cells;
    }

    private static String join(String path, String name) {
        return Texts.cut(path.isEmpty() ? name : path + "." + name, Texts.MAX_NAME_LENGTH);
    }
}
