package org.hinan.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.formats.ReadOptions;
import org.hinan.formats.features.Collector;
import org.hinan.formats.features.LayerChoice;
import org.hinan.formats.features.LayerChoice.Offer;
import org.hinan.formats.features.Shape;
import org.hinan.formats.source.Archive.Entry;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.text.Encoding;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** Reads one of the shapefiles in a zip. */
public final class ShapefileReader {

    private static final int MAX_SIDE_FILE_BYTES = 32_000;
    private static final int MAX_SAMPLE_BYTES = 1 << 20;
    private static final int ROWS_PER_REPORT = 256;

    private final SourceFile file;
    private final Entry shp;
    private final Collector into;

    private ShapefileReader(SourceFile file, Entry shp, Collector into) {
        this.file = file;
        this.shp = shp;
        this.into = into;
    }

    public static void read(SourceFile file, ReadOptions options, List<Shape> wanted, Collector into, Progress progress)
            throws IOException {
        List<Offer<Entry>> offers = file.members().stream()
                .map(shp -> new Offer<>(
                        shp.name(), ShpRecords.shapeOf(file.archive().head(shp, ShpRecords.HEADER_BYTES)), shp))
                .toList();
        Entry shp = LayerChoice.choose(offers, options.layer(), wanted, into);
        try {
            new ShapefileReader(file, shp, into).readLayer(options.encoding(), progress);
        } catch (EOFException e) {
            throw new BadInputException(
                    "The shapefile %s is truncated or damaged, or its files do not belong together. Export it again."
                            .formatted(Texts.quote(shp.name())),
                    e);
        }
    }

    private void readLayer(@Nullable String askedEncoding, Progress progress) throws IOException {
        Entry dbf = beside("dbf");
        Entry shx = beside("shx");
        if (dbf == null) {
            throw new BadInputException("%s has no .dbf beside it. Zip the .shp, .shx, .dbf and .prj together."
                    .formatted(Texts.quote(shp.name())));
        }
        into.setCrs(sideText("prj"));
        Encoding encoding = DbfEncoding.settle(askedEncoding, sideText("cpg"), samples(dbf, progress.part(0, 0.2)));
        into.setEncoding(encoding.name());
        try (FileChannel shapes = FileChannel.open(file.unpack(shp, progress.part(0.2, 0.4)));
                InputStream index = shx == null ? null : file.archive().open(shx);
                InputStream table = file.archive().open(dbf)) {
            readRows(
                    new ShpRecords(shapes, index),
                    new DbfRecords(table),
                    encoding.charset().newDecoder(),
                    progress.part(0.4, 1));
            // The checksum comes with the last byte.
            table.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void readRows(ShpRecords shapes, DbfRecords table, CharsetDecoder decoder, Progress progress)
            throws IOException {
        List<DbfRecords.Column> columns = table.columns();
        List<String> headers = into.declareAll(columns.stream()
                .map(column -> decode(column.name(), decoder, 0))
                .toList());
        for (int number = 1; number <= table.count(); number++) {
            if (number % ROWS_PER_REPORT == 0) {
                progress.report((double) number / table.count());
            }
            ByteBuffer record = table.next();
            ByteBuffer shape = shapes.next();
            if (shape == null) {
                throw new EOFException();
            }
            if (DbfRecords.isDeleted(record)) {
                into.warnings().count("Features that are marked as deleted, and were left out", "row " + number);
                continue;
            }
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                cells.put(
                        headers.get(i),
                        columns.get(i).value(decode(columns.get(i).in(record), decoder, number)));
            }
            into.add(number, cells, () -> ShpRecords.geometry(shape));
        }
        if (shapes.next() != null) {
            throw new EOFException();
        }
    }

    private static String decode(DbfRecords.Text text, CharsetDecoder decoder, int row) {
        String decoded = text.decode(decoder);
        if (decoded == null) {
            throw new BadInputException("%s of the .dbf is not %s text. Name its encoding with 'encoding'."
                    .formatted(
                            row == 0 ? "The header" : "Row " + row,
                            decoder.charset().name()));
        }
        return decoded;
    }

    /** The first names and values that are not plain ASCII, however far down they are. */
    private List<DbfRecords.Text> samples(Entry dbf, Progress progress) throws IOException {
        try (InputStream in = file.archive().open(dbf)) {
            DbfRecords table = new DbfRecords(in);
            Limits.require(table.count(), Limits.MAX_FEATURES, "The file", "features");
            List<DbfRecords.Text> samples = new ArrayList<>();
            table.columns().stream()
                    .map(DbfRecords.Column::name)
                    .filter(name -> !name.isAscii())
                    .forEach(samples::add);
            long heldBytes = 0;
            for (int i = 0; i < table.count() && heldBytes < MAX_SAMPLE_BYTES; i++) {
                progress.report((double) i / table.count());
                ByteBuffer record = table.next();
                for (DbfRecords.Column column : table.columns()) {
                    DbfRecords.Text text = column.in(record);
                    if (!text.isAscii()) {
                        samples.add(text.copy());
                        heldBytes += text.bytes().limit() + 16;
                    }
                }
            }
            return samples;
        }
    }

    private @Nullable String sideText(String extension) {
        Entry entry = beside(extension);
        // Names in a .prj may be in any encoding, and do not matter.
        return entry == null
                ? null
                : new String(
                                file.archive().head(entry, MAX_SIDE_FILE_BYTES).getBytes(StandardCharsets.ISO_8859_1),
                                StandardCharsets.UTF_8)
                        .replace("\ufeff", "");
    }

    private @Nullable Entry beside(String extension) {
        return file.archive().entries().stream()
                .filter(entry ->
                        entry.extension().equals(extension) && entry.stem().equalsIgnoreCase(shp.stem()))
                .findFirst()
                .orElse(null);
    }
}
