package org.hinan.formats.flatgeobuf;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.formats.features.Collector;
import org.hinan.formats.features.Figures;
import org.hinan.formats.source.Binary;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.PackedRTree;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;

/**
 * Streams a FlatGeobuf file, passing over its index. It uses the library's tables but not its conversions, which
 * allocate whatever a length claims.
 */
public final class FlatGeobufReader {

    private static final int MAGIC_BYTES = 8;
    private static final int MAX_NESTING = 8;

    private final Collector into;
    private final Header header;
    private final List<String> headers;

    private FlatGeobufReader(Header header, Collector into) {
        this.header = header;
        this.into = into;
        Limits.require(header.columnsLength(), Limits.MAX_COLUMNS, "The file", "columns");
        headers = into.declareAll(IntStream.range(0, header.columnsLength())
                .mapToObj(i -> name(header.columns(i).nameAsByteBuffer()))
                .toList());
        into.setCrs(crs(header.crs()));
    }

    public static void read(SourceFile file, Collector into, Progress progress) throws IOException {
        try (InputStream in = new BufferedInputStream(file.bytes(progress))) {
            Binary.next(in, MAGIC_BYTES);
            new FlatGeobufReader(Header.getRootAsHeader(block(in)), into).readFeatures(in);
        } catch (EOFException | IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
            throw new BadInputException("The FlatGeobuf file is truncated or damaged. Download or export it again.", e);
        }
    }

    private void readFeatures(InputStream in) throws IOException {
        long stated = header.featuresCount();
        Limits.require(stated, Limits.MAX_FEATURES, "The file", "features");
        if (stated > 0 && header.indexNodeSize() > 0) {
            if (header.indexNodeSize() < 2) {
                throw new EOFException();
            }
            in.skipNBytes(PackedRTree.calcSize((int) stated, header.indexNodeSize()));
        }
        int number = 0;
        while (hasMore(in)) {
            Feature feature = Feature.getRootAsFeature(block(in));
            org.wololo.flatgeobuf.generated.Geometry stored = feature.geometry();
            into.add(
                    ++number,
                    cells(feature),
                    () -> stored == null ? null : shape(stored, header.geometryType(), new Figures(), 0));
        }
        if (stated == 0) {
            into.warnings().add("The file does not state its number of features, so a cut between two would not show.");
        } else if (number != stated) {
            throw new EOFException();
        }
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static ByteBuffer block(InputStream in) throws IOException {
        int length = Binary.next(in, Integer.BYTES).getInt();
        Limits.require(length, Limits.MAX_FEATURE_BYTES, "The file is damaged, or one feature", "bytes");
        return Binary.next(in, length);
    }

    private static @Nullable String crs(org.wololo.flatgeobuf.generated.@Nullable Crs crs) {
        if (crs == null) {
            return null;
        }
        return crs.code() == 0 ? crs.wkt() : requireNonNullElse(crs.org(), "EPSG") + ":" + crs.code();
    }

    private static String name(@Nullable ByteBuffer bytes) {
        if (bytes == null || bytes.remaining() > Texts.MAX_NAME_LENGTH) {
            throw new IllegalArgumentException("A column has no name, or an absurd one");
        }
        return text(bytes);
    }

    private Map<String, String> cells(Feature feature) {
        Map<String, String> cells = new HashMap<>();
        ByteBuffer bytes = vector(feature.propertiesAsByteBuffer());
        // Some writers pad the properties with one byte.
        while (bytes.remaining() > 1) {
            int column = bytes.getChar();
            if (headers.isEmpty() && column < feature.columnsLength()) {
                // The format lets each feature carry its own columns, in place of the header's.
                Column own = feature.columns(column);
                cells.put(name(own.nameAsByteBuffer()), value(own.type(), bytes));
            } else {
                cells.put(headers.get(column), value(header.columns(column).type(), bytes));
            }
        }
        return cells;
    }

    private static String value(int type, ByteBuffer bytes) {
        return switch (type) {
            case ColumnType.Bool -> String.valueOf(bytes.get() != 0);
            case ColumnType.Byte -> String.valueOf(bytes.get());
            case ColumnType.UByte -> String.valueOf(Byte.toUnsignedInt(bytes.get()));
            case ColumnType.Short -> String.valueOf(bytes.getShort());
            case ColumnType.UShort -> String.valueOf(Short.toUnsignedInt(bytes.getShort()));
            case ColumnType.Int -> String.valueOf(bytes.getInt());
            case ColumnType.UInt -> Integer.toUnsignedString(bytes.getInt());
            case ColumnType.Long -> String.valueOf(bytes.getLong());
            case ColumnType.ULong -> Long.toUnsignedString(bytes.getLong());
            case ColumnType.Float -> Collector.text(Double.parseDouble(Float.toString(bytes.getFloat())));
            case ColumnType.Double -> Collector.text(bytes.getDouble());
            case ColumnType.String, ColumnType.Json, ColumnType.DateTime, ColumnType.Binary -> {
                int length = bytes.getInt();
                ByteBuffer content = bytes.slice(bytes.position(), length);
                bytes.position(bytes.position() + length);
                yield type == ColumnType.Binary ? "" : text(content);
            }
            default -> throw new IllegalArgumentException("A column's type is unknown");
        };
    }

    private static String text(ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            throw new BadInputException(
                    "The FlatGeobuf file is damaged, or its text is not UTF-8. Export it again.", e);
        }
    }

    private static Geometry shape(
            org.wololo.flatgeobuf.generated.Geometry stored, int statedType, Figures figures, int depth) {
        int type = statedType == GeometryType.Unknown ? stored.type() : statedType;
        return switch (type) {
            case GeometryType.Point, GeometryType.MultiPoint ->
                Figures.together(runs(stored, figures)
                        .flatMap(Stream::of)
                        .map(Wgs84.FACTORY::createPoint)
                        .toList());
            case GeometryType.LineString, GeometryType.MultiLineString ->
                Figures.together(runs(stored, figures).map(Figures::line).toList());
            case GeometryType.Polygon ->
                Figures.polygon(runs(stored, figures).map(Figures::ring).toList());
            case GeometryType.MultiPolygon, GeometryType.GeometryCollection -> {
                Limits.require(depth, MAX_NESTING, "One shape", "levels of nesting");
                figures.claim(0);
                int partType = type == GeometryType.MultiPolygon ? GeometryType.Polygon : GeometryType.Unknown;
                List<Geometry> parts = new ArrayList<>();
                for (int i = 0; i < stored.partsLength(); i++) {
                    parts.add(shape(stored.parts(i), partType, figures, depth + 1));
                }
                yield Figures.together(parts);
            }
            default ->
                throw new BadInputException("The shape is a curve or a surface. Convert it to lines or polygons.");
        };
    }

    /** The lines or rings of a geometry, which share one list of vertices. */
    private static Stream<Coordinate[]> runs(org.wololo.flatgeobuf.generated.Geometry stored, Figures figures) {
        ByteBuffer xy = vector(stored.xyAsByteBuffer());
        if (stored.endsLength() == 0) {
            return Stream.<Coordinate[]>of(figures.points(xy, stored.xyLength() / 2, 2));
        }
        List<Coordinate[]> runs = new ArrayList<>();
        for (int i = 0; i < stored.endsLength(); i++) {
            runs.add(figures.points(xy, (int) (stored.ends(i) - (i == 0 ? 0 : stored.ends(i - 1))), 2));
        }
        if (xy.hasRemaining()) {
            throw new BadInputException("The shape is damaged: its parts do not fit its length.");
        }
        return runs.stream();
    }

    private static ByteBuffer vector(@Nullable ByteBuffer bytes) {
        return bytes == null ? ByteBuffer.allocate(0) : bytes.order(ByteOrder.LITTLE_ENDIAN);
    }
}
