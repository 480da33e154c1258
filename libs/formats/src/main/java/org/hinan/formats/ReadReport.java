package org.hinan.formats;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a file was understood.
 *
 * @param format {@code osm-pbf}, {@code osm-xml}, {@code geojson} or {@code csv}
 * @param encoding null for a binary format
 * @param columns for each field that was found, the header of its column
 */
public record ReadReport(
        String format,
        @Nullable String encoding,
        Map<String, String> columns,
        List<SkippedRow> skipped,
        List<String> warnings) {}
