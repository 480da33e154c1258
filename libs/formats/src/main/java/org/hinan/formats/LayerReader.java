package org.hinan.formats;

import java.util.ArrayList;
import java.util.List;
import org.hinan.formats.crs.Reprojection;
import org.hinan.formats.csv.CsvRows;
import org.hinan.formats.features.Shape;
import org.hinan.formats.json.JsonRows;
import org.hinan.formats.layers.RowMapper;
import org.hinan.formats.rows.Axes;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Columns;
import org.hinan.formats.rows.Field;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.rows.Vocabulary;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Degrees;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.formats.xlsx.SheetRows;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.jspecify.annotations.Nullable;

/** Feeds the rows of a file, in whichever format, to a layer's mapper, and keeps account of those it cannot use. */
final class LayerReader<T> {

    /** The rows whose values help to match the columns. */
    private static final int SAMPLE_ROWS = 200;

    private static final int SAMPLE_BYTES = 16 << 20;
    private static final int CELL_BYTES = 80;
    private static final int MAX_SKIPPED_LISTED = 1000;

    /** Roughly what a row of a table takes in the heap while its layer is built, apart from its text. */
    private static final int ROW_BYTES = 600;

    private final RowMapper<T> mapper;
    private final RowSource source;
    private final Vocabulary vocabulary;
    private final Reprojection reprojection;
    private final boolean crsStated;
    private final Warnings warnings = new Warnings();
    private final List<Row> sample = new ArrayList<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private @Nullable Columns columns;
    private long sampleBytes;
    private long keptBytes;
    private int rows;
    private int rowsSkipped;
    private int rowsNotInDegrees;
    private String notInDegreesExample = "";

    private LayerReader(RowMapper<T> mapper, RowSource source, Vocabulary vocabulary, ReadOptions options) {
        this.mapper = mapper;
        this.source = source;
        this.vocabulary = vocabulary;
        crsStated = options.crs() != null;
        // A format with shapes has moved them itself, and the columns beside them are taken as degrees.
        reprojection = Reprojection.settle(null, source.hasGeometry() ? null : options.crs());
    }

    static <T> Layer<T> read(
            SourceFile file, ReadOptions options, RowMapper<T> mapper, List<Shape> wanted, Progress progress) {
        Vocabulary vocabulary = new Vocabulary(mapper.fields(), options.columns());
        RowSource source = switch (file.format()) {
            case CSV -> new CsvRows(file, vocabulary);
            case XLSX -> new SheetRows(file, options.sheet(), vocabulary, progress.part(0, 0.3));
            case JSON -> new JsonRows(file, options.layer(), vocabulary, progress.part(0, 0.3));
            default -> ShapeFiles.open(file, options, wanted, progress.part(0, 0.3));
        };
        if (!source.hasGeometry() && !mapper.fields().contains(Field.LON)) {
            throw new BadInputException(
                    "The file is a plain table, but this layer needs shapes. Give GeoJSON or a zipped shapefile.");
        }
        LayerReader<T> reader = new LayerReader<>(mapper, source, vocabulary, options);
        source.forEach(reader::take, progress.part(0.3, 0.9));
        return reader.finish(file, progress.part(0.9, 1));
    }

    private void take(Row row) {
        Limits.require(++rows, Limits.MAX_FEATURES, "The file", "rows");
        if (!source.hasGeometry()) {
            int characters =
                    row.cells().values().stream().mapToInt(String::length).sum();
            keptBytes += ROW_BYTES + 2L * Math.min(characters, Texts.MAX_ID_LENGTH + Texts.MAX_NAME_LENGTH);
            Limits.requireMemory(keptBytes);
        }
        if (columns != null) {
            add(row, columns);
            return;
        }
        sample.add(row);
        sampleBytes += row.cells().values().stream()
                .mapToLong(cell -> CELL_BYTES + 2L * cell.length())
                .sum();
        if (sample.size() == SAMPLE_ROWS || sampleBytes > SAMPLE_BYTES) {
            matchColumns();
        }
    }

    /** Matches the columns, and adds the rows that have waited for that. */
    private Columns matchColumns() {
        Columns matched = Columns.match(vocabulary, source.headers(), sample);
        if (!source.hasGeometry()) {
            requirePositions(matched);
            if (!crsStated) {
                Axes.requireDatum(matched, source.titles(), sample);
            }
            matched = Axes.settle(matched, vocabulary, sample, reprojection.crs(), warnings);
        }
        for (Row row : sample) {
            add(row, matched);
        }
        sample.clear();
        columns = matched;
        return matched;
    }

    private void requirePositions(Columns matched) {
        if (matched.hasAxes() || matched.has(Field.POINT) || !mapper.needsPositions(matched)) {
            return;
        }
        if (!source.hasHeaderRow()) {
            throw new BadInputException(
                    "The table has no header row: its first row is data. Add one, or name its columns by number, as in column.lon=2 and column.lat=3.");
        }
        throw new BadInputException(
                ("The table has no columns of longitude and latitude, and addresses are not looked up. Its header has: %s."
                                + " Add columns 'lon' and 'lat', or name them with 'column.lon' and 'column.lat'.")
                        .formatted(Texts.quoteAll(source.headers())));
    }

    private void add(Row row, Columns matched) {
        if (row.fault() != null) {
            skip(row, row.fault());
            return;
        }
        try {
            mapper.add(new Cells(row, matched, reprojection, warnings));
        } catch (BadInputException fault) {
            skip(row, fault);
        }
    }

    private void skip(Row row, BadInputException fault) {
        String reason = String.valueOf(fault.getMessage());
        if (++rowsSkipped <= MAX_SKIPPED_LISTED) {
            skipped.add(new SkippedRow(row.number(), reason));
        }
        if (fault instanceof Degrees.OutOfRangeException) {
            if (rowsNotInDegrees == 0) {
                notInDegreesExample = "Row %d: %s".formatted(row.number(), reason);
            }
            rowsNotInDegrees++;
        }
    }

    private Layer<T> finish(SourceFile file, Progress progress) {
        if (rows == 0) {
            throw new BadInputException("The file has no rows of data.");
        }
        Columns matched = columns == null ? matchColumns() : columns;
        source.warnings().forEach(warnings::add);
        reprojection.finish().forEach(warnings::add);
        requireUsableRows();
        if (rowsSkipped > skipped.size()) {
            warnings.add("%d more rows were skipped than the %d that are listed."
                    .formatted(rowsSkipped - skipped.size(), skipped.size()));
        }
        if (!matched.unread().isEmpty()) {
            warnings.add("These columns were not read: %s.".formatted(Texts.quoteAll(matched.unread())));
        }
        List<T> items = mapper.finish(warnings, progress);
        progress.report(1);
        return new Layer<>(
                items,
                new ReadReport(
                        Words.of(file.format()),
                        source.encoding(),
                        source.hasGeometry() ? source.crs() : reprojection.crs().label(),
                        source.layer() == null ? file.entryName() : source.layer(),
                        matched.mapping(),
                        List.copyOf(skipped),
                        warnings.list()));
    }

    private void requireUsableRows() {
        // Metres near a projection's origin look like degrees, so the rest of such a file cannot be trusted.
        if (rowsNotInDegrees > rows - rowsSkipped) {
            throw new BadInputException("Most positions are not longitude and latitude. " + notInDegreesExample);
        }
        if (rowsSkipped == rows) {
            SkippedRow first = skipped.get(0);
            throw new BadInputException(
                    "The file has no usable row. Row %d: %s".formatted(first.row(), first.reason()));
        }
    }
}
