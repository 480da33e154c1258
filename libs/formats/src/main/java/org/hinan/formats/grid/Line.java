package org.hinan.formats.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.formats.source.Limits;
import org.hinan.formats.values.Texts;

/**
 * A row of a grid.
 *
 * @param number its line in a text, or its row in a sheet, from 1
 * @param cells with no space at their ends
 */
public record Line(int number, List<String> cells) {

    public static final int MAX_CELL_LENGTH = 100_000;

    /** Cleans some cells, and refuses too many or too long ones. */
    public static Line of(int number, List<String> cells) {
        Limits.require(cells.size(), Limits.MAX_COLUMNS, "Row " + number, "columns");
        List<String> cleaned = new ArrayList<>(cells.size());
        for (String cell : cells) {
            if (cell.length() > MAX_CELL_LENGTH) {
                Limits.require(cell.length(), MAX_CELL_LENGTH, "Row " + number, "characters in one cell");
            }
            cleaned.add(requireNonNullElse(Texts.clean(cell), ""));
        }
        return new Line(number, cleaned);
    }

    public boolean isBlank() {
        return extent() == 0;
    }

    /** The number of cells up to the last that is filled. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    Stream<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }
}
