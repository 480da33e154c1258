package org.hinan.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.formats.features.Figures;
import org.hinan.formats.features.Shape;
import org.hinan.formats.source.Binary;
import org.hinan.formats.source.Limits;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The records of a .shp. The .shx says where they are, since editing can leave gaps and change their order. */
final class ShpRecords {

    static final int HEADER_BYTES = 100;

    private static final int FILE_CODE = 9994;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int BOX_BYTES = 32;
    private static final int LAST_TYPE = 28;

    // The types with heights or measures are these plus 10 or 20, and put the extra numbers last.
    private static final int POINT = 1;
    private static final int LINES = 3;
    private static final int POLYGON = 5;
    private static final int POINTS = 8;

    private final FileChannel shp;
    private final @Nullable InputStream shx;
    private long position = HEADER_BYTES;
    private long bytesRead;

    ShpRecords(FileChannel shp, @Nullable InputStream shx) throws IOException {
        this.shp = shp;
        this.shx = shx;
        ByteBuffer header = Binary.at(shp, 0, HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
        if (header.getInt(0) != FILE_CODE || 2L * header.getInt(24) > shp.size()) {
            throw new EOFException();
        }
        if (shx != null) {
            shx.skipNBytes(HEADER_BYTES);
        }
    }

    /** What a file holds, given the first bytes of its .shp as one character each. */
    static Shape shapeOf(String head) {
        int type = head.length() < HEADER_BYTES ? 0 : head.charAt(32);
        return switch (type > LAST_TYPE ? 0 : type % 10) {
            case POINT, POINTS -> Shape.POINTS;
            case LINES -> Shape.LINES;
            case POLYGON -> Shape.POLYGONS;
            default -> Shape.MIXED;
        };
    }

    /** The content of the next record, or null after the last. */
    @Nullable
    ByteBuffer next() throws IOException {
        if (shx != null) {
            byte[] index = shx.readNBytes(RECORD_HEADER_BYTES);
            if (index.length < RECORD_HEADER_BYTES) {
                return null;
            }
            position = 2L * ByteBuffer.wrap(index).getInt();
        } else if (position == shp.size()) {
            return null;
        }
        long length = 2L
                * Binary.at(shp, position, RECORD_HEADER_BYTES)
                        .order(ByteOrder.BIG_ENDIAN)
                        .getInt(4);
        bytesRead += length;
        if (position < HEADER_BYTES || length < Integer.BYTES || bytesRead > shp.size()) {
            throw new EOFException();
        }
        Limits.require(length, Limits.MAX_FEATURE_BYTES, "One shape", "bytes");
        ByteBuffer content = Binary.at(shp, position + RECORD_HEADER_BYTES, (int) length);
        position += RECORD_HEADER_BYTES + length;
        return content;
    }

    /** The geometry of a record, or null for a null shape. */
    static @Nullable Geometry geometry(ByteBuffer content) {
        int type = content.getInt();
        Figures figures = new Figures();
        try {
            return type == 0
                    ? null
                    : switch (type > LAST_TYPE ? 0 : type % 10) {
                        case POINT -> Wgs84.FACTORY.createPoint(figures.points(content, 1, 2)[0]);
                        case POINTS ->
                            Figures.together(Stream.of(figures.points(
                                            content, afterBox(content).getInt(), 2))
                                    .map(Wgs84.FACTORY::createPoint)
                                    .toList());
                        case LINES ->
                            Figures.together(
                                    parts(content, figures).map(Figures::line).toList());
                        case POLYGON ->
                            Rings.assemble(
                                    parts(content, figures).map(Figures::ring).toList());
                        default ->
                            throw new BadInputException(
                                    "The shape is of type %d, which is not points, lines or polygons.".formatted(type));
                    };
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
    }

    private static Stream<Coordinate[]> parts(ByteBuffer content, Figures figures) {
        int partCount = afterBox(content).getInt();
        int pointCount = content.getInt();
        if (partCount < 0 || partCount > content.remaining() / Integer.BYTES) {
            throw damaged();
        }
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, i -> i < partCount ? content.getInt() : pointCount);
        if (starts[0] != 0) {
            throw damaged();
        }
        return IntStream.range(0, partCount).mapToObj(i -> figures.points(content, starts[i + 1] - starts[i], 2));
    }

    private static ByteBuffer afterBox(ByteBuffer content) {
        return content.get(new byte[BOX_BYTES]);
    }

    private static BadInputException damaged() {
        return new BadInputException("The shape is damaged: its parts do not fit its length.");
    }
}
