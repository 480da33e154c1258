package org.hinan.formats.csv;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hinan.network.task.Check;
import org.hinan.network.task.Words;
import org.jspecify.annotations.Nullable;

/** Writes tables that Excel opens correctly, in Japan too: UTF-8 with a byte order mark, and CRLF line ends. */
public final class CsvOutput {

    private CsvOutput() {}

    /**
     * Writes a table and flushes the stream, leaving it open. Null is an empty cell, an enum is its word, and a
     * collection is its entries with semicolons between. Text that could be taken for a formula gets an apostrophe in
     * front.
     *
     * @throws UncheckedIOException if the stream fails
     */
    public static void write(OutputStream out, List<String> header, Iterable<List<@Nullable Object>> rows) {
        try {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            writer.write('\ufeff');
            CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
            printer.printRecord(header.stream().map(FormulaGuard::add).toList());
            for (List<@Nullable Object> row : rows) {
                for (Object value : row) {
                    printer.print(value instanceof Number ? text(value) : FormulaGuard.add(text(value)));
                }
                printer.println();
            }
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Check.plain(number) : "";
        }
        if (value instanceof Enum<?> constant) {
            return Words.of(constant);
        }
        if (value instanceof Collection<?> entries) {
            return entries.stream().map(CsvOutput::text).collect(Collectors.joining(";"));
        }
        return value == null ? "" : value.toString();
    }
}
