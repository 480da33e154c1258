package org.hinan.formats;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file was understood.
 *
 * @param format such as {@code osm-pbf}, {@code geojson}, {@code csv} or {@code xlsx}
 * @param encoding null for a binary format
 * @param crs the coordinate system that the file was read in, such as {@code EPSG:6677}
 * @param layer the layer that was read, in a format that can hold several
 * @param columns for each field that was found, the header of its column
 * @param skipped the first thousand; a warning counts any more
 */
public record ReadReport(
        String format,
        @Nullable String encoding,
        @Nullable String crs,
        @Nullable String layer,
        Map<String, String> columns,
        List<SkippedRow> skipped,
        List<String> warnings) {}
