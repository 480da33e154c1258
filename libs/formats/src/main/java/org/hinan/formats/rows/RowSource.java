package org.hinan.formats.rows;

import java.util.List;
import java.util.function.Consumer;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** A file as a stream of rows. A new format needs one of these, and then serves every layer. */
public interface RowSource {

    List<String> headers();

    /** The text above a table. */
    default List<String> titles() {
        return List.of();
    }

    /** Null for a format that fixes its own. */
    @Nullable
    String encoding();

    /** The coordinate system that the rows' shapes were brought from. */
    default @Nullable String crs() {
        return null;
    }

    /** The layer that is read, in a format that can hold several. */
    default @Nullable String layer() {
        return null;
    }

    /** What the user should know of the reading. Ask after {@link #forEach}. It may yet refuse the file. */
    default List<String> warnings() {
        return List.of();
    }

    /** False for a table that starts with data, whose columns are headed by their numbers. */
    default boolean hasHeaderRow() {
        return true;
    }

    /** Whether the format carries shapes. Without them, positions come from columns. */
    boolean hasGeometry();

    /** Hands over each row that is not blank, in order. */
    void forEach(Consumer<Row> consumer, Progress progress);
}
