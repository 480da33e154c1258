package org.hinan.formats.csv;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hinan.formats.grid.Line;
import org.hinan.formats.source.Limits;
import org.hinan.network.task.BadInputException;

/** Splits text into lines of cells. */
final class CsvLines {

    private static final int MAX_ROW_CHARACTERS = 1_000_000;

    /** Excel's way to name the separator, and to keep the zeros of a code. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");

    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([\\d.,-]*)\"");

    private CsvLines() {}

    /** Hands over the lines that are not blank, for as long as the visitor says true, and closes the text. */
    static void visit(Reader text, char separator, Predicate<Line> visitor) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (Meter meter = new Meter(text);
                CSVParser parser = format.parse(meter)) {
            Iterator<CSVRecord> records = parser.iterator();
            boolean wanted = true;
            while (wanted) {
                int number = (int) parser.getCurrentLineNumber() + 1;
                meter.startRow(number);
                if (!hasNext(records, number)) {
                    return;
                }
                Line line = Line.of(
                        number, records.next().stream().map(CsvLines::unguarded).toList());
                wanted = line.isBlank()
                        || (number == 1
                                && SEPARATOR_LINE.matcher(line.cells().get(0)).matches())
                        || visitor.test(line);
            }
        }
    }

    private static String unguarded(String cell) {
        return cell.startsWith("=") && TEXT_FORMULA.matcher(cell).matches()
                ? cell.substring(2, cell.length() - 1)
                : FormulaGuard.remove(cell);
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int number) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    "Line %d: a quoted value is not closed, or text follows its closing quote. The file may be truncated. Write a quote inside a value as two."
                            .formatted(number),
                    e);
        }
    }

    /** Counts the characters of one row, because the parser holds all of them. */
    private static final class Meter extends FilterReader {

        private int row;
        private long characters;

        Meter(Reader in) {
            super(in);
        }

        void startRow(int number) {
            row = number;
            characters = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            characters += count;
            Limits.require(characters, MAX_ROW_CHARACTERS, "Row " + row, "characters, or a quote that is never closed");
            return count;
        }
    }
}
