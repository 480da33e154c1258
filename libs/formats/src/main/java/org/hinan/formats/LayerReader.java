package org.hinan.formats;

import java.util.ArrayList;
import java.util.List;
import org.hinan.formats.csv.CsvRows;
import org.hinan.formats.features.Shape;
import org.hinan.formats.layers.RowMapper;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Columns;
import org.hinan.formats.rows.Field;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Degrees;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;

/** Feeds the rows of a file, in whichever format, to a layer's mapper, and keeps account of those it cannot use. */
final class LayerReader<T> {

    private static final int MAX_ROWS = 2_000_000;

    private final RowMapper<T> mapper;
    private final Columns columns;
    private final Warnings warnings = new Warnings();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private int rows;
    private int rowsNotInDegrees;
    private String notInDegreesExample = "";

    private LayerReader(RowMapper<T> mapper, Columns columns) {
        this.mapper = mapper;
        this.columns = columns;
    }

    static <T> Layer<T> read(
            SourceFile file, ReadOptions options, RowMapper<T> mapper, List<Shape> wanted, Progress progress) {
        RowSource source = switch (file.format()) {
            case CSV -> new CsvRows(file);
            default -> ShapeFiles.open(file, options, wanted, progress.part(0, 0.3));
        };
        Columns columns = Columns.match(mapper.fields(), source.headers(), options.columns());
        if (!source.hasGeometry()) {
            Degrees.requireWgs84("'crs'", options.crs());
            requirePositions(mapper, columns, source);
        }
        LayerReader<T> reader = new LayerReader<>(mapper, columns);
        source.forEach(reader::add, progress.part(0.3, 0.9));
        source.warnings().forEach(reader.warnings::add);
        List<T> items = reader.finish(progress.part(0.9, 1));
        ReadReport report = new ReadReport(
                Words.of(file.format()),
                source.encoding(),
                source.crs(),
                source.layer(),
                columns.mapping(),
                List.copyOf(reader.skipped),
                reader.warnings.list());
        return new Layer<>(items, report);
    }

    private static void requirePositions(RowMapper<?> mapper, Columns columns, RowSource source) {
        if (!mapper.fields().contains(Field.LON)) {
            throw new BadInputException("The file is a plain table, but this layer needs shapes. Give GeoJSON.");
        }
        if (!columns.has(Field.LON) || !columns.has(Field.LAT)) {
            throw new BadInputException(("The table has no columns of longitude and latitude, and addresses are not"
                            + " looked up. Its first row has: %s. Head them 'lon' and 'lat', or name them with"
                            + " 'column.lon' and 'column.lat'.")
                    .formatted(Texts.quoteAll(source.headers())));
        }
    }

    private void add(Row row) {
        rows++;
        if (rows > MAX_ROWS) {
            throw new BadInputException("The file has over %d rows. Cut it down to the area.".formatted(MAX_ROWS));
        }
        if (row.fault() != null) {
            skip(row, row.fault());
            return;
        }
        try {
            mapper.add(new Cells(row, columns, warnings));
        } catch (BadInputException fault) {
            skip(row, fault);
        }
    }

    private void skip(Row row, BadInputException fault) {
        String reason = String.valueOf(fault.getMessage());
        skipped.add(new SkippedRow(row.number(), reason));
        if (fault instanceof Degrees.OutOfRangeException) {
            if (rowsNotInDegrees == 0) {
                notInDegreesExample = "Row %d: %s".formatted(row.number(), reason);
            }
            rowsNotInDegrees++;
        }
    }

    private List<T> finish(Progress progress) {
        if (rows == 0) {
            throw new BadInputException("The file has no rows of data.");
        }
        // Metres near a projection's origin look like degrees, so the rest of such a file cannot be trusted.
        if (2 * rowsNotInDegrees > rows) {
            throw new BadInputException("Most positions are not longitude and latitude. " + notInDegreesExample);
        }
        if (skipped.size() == rows) {
            SkippedRow first = skipped.get(0);
            throw new BadInputException(
                    "The file has no usable row. Row %d: %s".formatted(first.row(), first.reason()));
        }
        if (!columns.unread().isEmpty()) {
            warnings.add("These columns were not read: %s.".formatted(Texts.quoteAll(columns.unread())));
        }
        List<T> items = mapper.finish(warnings, progress);
        progress.report(1);
        return items;
    }
}
