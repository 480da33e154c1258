package org.hinan.formats.features;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hinan.formats.crs.Reprojection;
import org.hinan.formats.rows.Row;
import org.hinan.formats.rows.RowSource;
import org.hinan.formats.source.Format;
import org.hinan.formats.source.SourceFile;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** The features that a {@link Collector} took, as rows in WGS 84. They last until the source file is closed. */
public final class Features implements RowSource {

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int ROWS_PER_REPORT = 256;

    /** Reads one format. */
    @FunctionalInterface
    public interface Parser {
        void readInto(Collector collector) throws IOException;
    }

    private final Path spool;
    private final Collector.Summary summary;
    private final Reprojection reprojection;
    private final boolean northFirst;
    private final boolean assumed;

    private Features(Path spool, Collector.Summary summary, @Nullable String crsOption, Format format) {
        this.spool = spool;
        // Only GeoJSON is WGS 84 by its standard.
        assumed = summary.crs() == null && crsOption == null && format != Format.GEOJSON;
        this.summary = summary;
        reprojection = Reprojection.settle(summary.crs(), crsOption);
        northFirst = summary.epsgAxisOrder() && reprojection.crs().isNorthFirst();
    }

    public static Features collect(SourceFile file, @Nullable String crsOption, Parser parser) {
        Path spool = file.temporaryFile();
        Collector.Summary summary;
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(spool), BUFFER_BYTES))) {
            Collector collector = new Collector(out);
            Optional.ofNullable(file.entryName()).ifPresent(collector::setLayer);
            parser.readInto(collector);
            summary = collector.summary();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Features(spool, summary, crsOption, file.format());
    }

    @Override
    public List<String> headers() {
        return summary.headers();
    }

    @Override
    public @Nullable String encoding() {
        return summary.encoding();
    }

    @Override
    public String crs() {
        return reprojection.crs().label();
    }

    @Override
    public @Nullable String layer() {
        return summary.layer();
    }

    @Override
    public boolean hasGeometry() {
        return true;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(summary.warnings());
        warnings.addAll(reprojection.finish());
        if (assumed) {
            warnings.add(
                    "The file names no coordinate system, so it was read as WGS 84. If it is an old Japanese file, it may be in the Tokyo datum, 450 m away: give crs=EPSG:4301.");
        }
        return warnings;
    }

    @Override
    public void forEach(Consumer<Row> consumer, Progress progress) {
        WKBReader wkb = new WKBReader(Wgs84.FACTORY);
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(Files.newInputStream(spool), BUFFER_BYTES))) {
            for (int i = 0; i < summary.count(); i++) {
                if (i % ROWS_PER_REPORT == 0) {
                    progress.report((double) i / summary.count());
                }
                consumer.accept(next(in, wkb));
            }
            progress.report(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ParseException e) {
            throw new IllegalStateException("A temporary file has changed", e);
        }
    }

    private Row next(DataInputStream in, WKBReader wkb) throws IOException, ParseException {
        int number = in.readInt();
        String fault = in.readUTF();
        Map<String, String> cells = new HashMap<>();
        for (int column = in.readShort(); column >= 0; column = in.readShort()) {
            cells.put(summary.headers().get(column), in.readUTF());
        }
        byte[] shape = in.readNBytes(in.readInt());
        if (!fault.isEmpty()) {
            return Row.faulty(number, new BadInputException(fault));
        }
        try {
            return new Row(number, cells, shape.length == 0 ? null : inWgs84(wkb.read(shape)), null);
        } catch (BadInputException outside) {
            return Row.faulty(number, outside);
        }
    }

    private Geometry inWgs84(Geometry geometry) {
        if (northFirst) {
            for (Coordinate point : geometry.getCoordinates()) {
                double north = point.x;
                point.x = point.y;
                point.y = north;
            }
        }
        reprojection.move(geometry);
        return geometry;
    }
}
