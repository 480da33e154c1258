package org.hinan.formats.rows;

import java.util.Map;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One line of a table, or one feature.
 *
 * @param number what the user would call it: the line number, or the feature's number from 1
 * @param cells text by header; an empty cell may be absent
 * @param geometry in WGS 84
 * @param fault why the format's reader could not make sense of it
 */
public record Row(
        int number,
        Map<String, String> cells,
        @Nullable Geometry geometry,
        @Nullable BadInputException fault) {

    public static Row faulty(int number, BadInputException fault) {
        return new Row(number, Map.of(), null, fault);
    }
}
