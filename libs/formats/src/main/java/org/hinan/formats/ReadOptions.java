package org.hinan.formats;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says to settle what a file leaves open.
 *
 * @param crs the coordinate system, such as {@code EPSG:4326}
 * @param columns for a field such as {@code capacity}, the header of its column; an empty header means no column
 * @param layer which layer to read from a file that has several
 * @param encoding of the text, such as {@code CP932}
 * @param sheet of a workbook, by its name or its number from 1
 */
public record ReadOptions(
        @Nullable String crs,
        Map<String, String> columns,
        @Nullable String layer,
        @Nullable String encoding,
        @Nullable String sheet) {

    public static final ReadOptions NONE = new ReadOptions(null, Map.of());

    public ReadOptions(@Nullable String crs, Map<String, String> columns) {
        this(crs, columns, null);
    }

    public ReadOptions(@Nullable String crs, Map<String, String> columns, @Nullable String layer) {
        this(crs, columns, layer, null, null);
    }
}
