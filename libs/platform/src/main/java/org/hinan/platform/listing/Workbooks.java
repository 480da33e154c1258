package org.hinan.platform.listing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a table as an Excel workbook. Its cells have types, so Excel never takes an id for a date or a name for a formula. */
final class Workbooks {
    /** Excel calls a workbook damaged if a cell is longer. */
    private static final int MAX_CELL_LENGTH = 32_767;

    private Workbooks() {}

    static void write(OutputStream out, Table table) throws IOException {
        Workbook workbook = new Workbook(out, "Hinan", null);
        Worksheet sheet = workbook.newWorksheet("Hinan");
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.header().size(); column++) {
            sheet.value(0, column, table.header().get(column));
        }
        for (int row = 0; row < table.rows().size(); row++) {
            List<@Nullable Object> cells = table.rows().get(row);
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Number number) {
                    sheet.value(row + 1, column, number);
                } else if (cells.get(column) instanceof String text) {
                    sheet.value(
                            row + 1,
                            column,
                            text.length() > MAX_CELL_LENGTH ? "(too long for a cell; see the CSV)" : text);
                }
            }
        }
        workbook.finish();
    }
}
