package org.hinan.formats.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** The rows of a table in UTF-8, separated by commas, semicolons or tabs. The first row that is not blank is the header. */
public final class CsvRows implements RowSource {

    private static final String SEPARATORS = ",;\t";
    private static final int MAX_HEADER_LENGTH = 100_000;

    private final SourceFile file;
    private final CSVFormat format;
    private final String encoding;
    private final List<String> headers;

    public CsvRows(SourceFile file) {
        this.file = file;
        try {
            encoding = file.encoding().name();
            format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator(file))
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            try (CSVParser parser = format.parse(file.text(Progress.NONE))) {
                Line first = next(parser, parser.iterator());
                headers = first == null ? List.of() : first.cells();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Line(int number, List<String> cells) {}

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public String encoding() {
        return encoding;
    }

    @Override
    public boolean hasGeometry() {
        return false;
    }

    @Override
    public void forEach(Consumer<Row> consumer, Progress progress) {
        try (CSVParser parser = format.parse(file.text(progress))) {
            Iterator<CSVRecord> records = parser.iterator();
            next(parser, records);
            for (Line line = next(parser, records); line != null; line = next(parser, records)) {
                consumer.accept(row(line));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Row row(Line line) {
        List<String> values = line.cells();
        // A separator too many or too few moves every later value under the wrong header.
        if (values.size() != headers.size()) {
            String reason =
                    "The row has %d cells, but the header has %d. Put quotes around values that hold a separator."
                            .formatted(values.size(), headers.size());
            return Row.faulty(line.number(), new BadInputException(reason));
        }
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            cells.put(headers.get(i), values.get(i));
        }
        return new Row(line.number(), cells, null, null);
    }

    private static @Nullable Line next(CSVParser parser, Iterator<CSVRecord> records) {
        while (true) {
            int number = (int) parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                throw new BadInputException(
                        ("Line %d: a quoted value is not closed, or text follows its closing quote. The file may be"
                                        + " truncated. Write a quote inside a value as two.")
                                .formatted(number),
                        e);
            }
            List<String> cells = records.next().stream()
                    .map(cell -> Objects.requireNonNullElse(Texts.clean(FormulaGuard.remove(cell)), ""))
                    .toList();
            if (!cells.stream().allMatch(String::isEmpty)) {
                return new Line(number, cells);
            }
        }
    }

    /** The separator that occurs most in the header, outside quotes. */
    private static char separator(SourceFile file) throws IOException {
        int[] counts = new int[SEPARATORS.length()];
        try (Reader text = file.text(Progress.NONE)) {
            boolean quoted = false;
            boolean begun = false;
            int length = 0;
            for (int c = text.read(); c >= 0 && (quoted || !begun || (c != '\n' && c != '\r')); c = text.read()) {
                if (++length > MAX_HEADER_LENGTH) {
                    throw new BadInputException(
                            "The first row has over %d characters, so it is no header.".formatted(MAX_HEADER_LENGTH));
                }
                int index = SEPARATORS.indexOf(c);
                quoted ^= c == '"';
                begun |= index < 0 && !Character.isWhitespace(c);
                if (index >= 0 && !quoted) {
                    counts[index]++;
                }
            }
        }
        int best = 0;
        for (int i = 1; i < counts.length; i++) {
            best = counts[i] > counts[best] ? i : best;
        }
        return SEPARATORS.charAt(best);
    }
}
