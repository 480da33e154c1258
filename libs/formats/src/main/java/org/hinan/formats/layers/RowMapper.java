package org.hinan.formats.layers;

import java.util.List;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Columns;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.Progress;

/** Builds one layer from the rows of one file. */
public interface RowMapper<T> {

    List<Field> fields();

    /** Whether a plain table with these columns is of no use without columns of longitude and latitude. */
    default boolean needsPositions(Columns columns) {
        return true;
    }

    /** Takes a row, or throws {@link BadInputException} with the reason to skip it, having kept nothing of it. */
    void add(Cells cells);

    /** The layer, once every row is in. */
    List<T> finish(Warnings warnings, Progress progress);
}
