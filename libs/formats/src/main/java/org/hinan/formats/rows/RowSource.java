package org.hinan.formats.rows;

import java.util.List;
import java.util.function.Consumer;
import org.hinan.network.task.Progress;

/** A file as a stream of rows. A new format needs one of these, and then serves every layer. */
public interface RowSource {

    List<String> headers();

    String encoding();

    /** Whether the format carries shapes. Without them, positions come from columns. */
    boolean hasGeometry();

    /** Hands over each row that is not blank, in order. */
    void forEach(Consumer<Row> consumer, Progress progress);
}
