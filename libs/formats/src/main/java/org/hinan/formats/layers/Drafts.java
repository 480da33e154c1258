package org.hinan.formats.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Things that wait for their ids until the whole file has been seen. A row that repeats both the id and the content of
 * an earlier one is skipped. One that repeats only the id is kept under a new id, so that nobody is lost.
 */
final class Drafts<T> {

    private record Draft<T>(int row, @Nullable String id, boolean repeat, Function<String, T> build) {}

    private final String prefix;
    private final List<Draft<T>> drafts = new ArrayList<>();
    private final Map<String, Draft<T>> firstById = new HashMap<>();
    private final UniqueIds ids = new UniqueIds();

    /** Ids that are made up are the prefix, a hyphen and a count. */
    Drafts(String prefix) {
        this.prefix = prefix;
    }

    void add(Cells cells, Function<String, T> build) {
        String id = cells.id(Field.ID);
        Draft<T> first = id == null ? null : firstById.get(id);
        if (id != null && first != null && first.build().apply(id).equals(build.apply(id))) {
            throw new BadInputException("It repeats row %d.".formatted(first.row()));
        }
        Draft<T> draft = new Draft<>(cells.rowNumber(), id, first != null, build);
        drafts.add(draft);
        if (first != null) {
            cells.warn("Rows that repeat an id, and were given a suffix such as -2");
        } else if (id != null) {
            firstById.put(id, draft);
            ids.reserve(id);
        }
    }

    /** Makes up a further id. Call it after the last row. */
    String fresh(String wish) {
        return ids.fresh(wish);
    }

    List<T> finish() {
        List<T> items = new ArrayList<>(drafts.size());
        for (Draft<T> draft : drafts) {
            String id = draft.id();
            if (id == null) {
                id = ids.fresh(prefix + "-" + (items.size() + 1));
            } else if (draft.repeat()) {
                id = ids.fresh(id);
            }
            items.add(draft.build().apply(id));
        }
        return items;
    }
}
