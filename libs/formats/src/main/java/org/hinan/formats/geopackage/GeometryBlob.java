package org.hinan.formats.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hinan.formats.features.Figures;
import org.hinan.formats.source.Limits;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a GeoPackage's geometry: a short header, then ISO WKB. JTS's reader is not used, because it has no limit on
 * nesting and mends unclosed rings in silence.
 */
final class GeometryBlob {

    private static final int MAGIC = 'G' << 8 | 'P';
    private static final int EMPTY_FLAG = 0x10;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int[] DIMENSIONS = {2, 3, 3, 4};
    private static final int MAX_NESTING = 8;

    private final ByteBuffer bytes;
    private final Figures figures = new Figures();

    private GeometryBlob(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** The geometry, or null if it is marked as empty. */
    static @Nullable Geometry read(byte[] blob) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(blob);
            int flags = bytes.get(3);
            int envelope = (flags >> 1) & 7;
            if (bytes.getShort() != MAGIC || envelope >= ENVELOPE_BYTES.length) {
                throw damaged();
            }
            if ((flags & EMPTY_FLAG) != 0) {
                return null;
            }
            Geometry geometry = new GeometryBlob(bytes.position(8 + ENVELOPE_BYTES[envelope])).next(0);
            if (bytes.hasRemaining()) {
                throw damaged();
            }
            return geometry;
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private Geometry next(int depth) {
        Limits.require(depth, MAX_NESTING, "One shape", "levels of nesting");
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int type = bytes.getInt();
        // Older writers mark heights with the top bit, where ISO adds 1000.
        int dimension = type < 0 ? 3 : DIMENSIONS[type / 1000];
        return switch ((type & Integer.MAX_VALUE) % 1000) {
            case 1 -> Wgs84.FACTORY.createPoint(figures.points(bytes, 1, dimension)[0]);
            case 2 -> Figures.line(figures.points(bytes, bytes.getInt(), dimension));
            case 3 -> Figures.polygon(several(() -> Figures.ring(figures.points(bytes, bytes.getInt(), dimension))));
            case 4, 5, 6, 7, 11, 12 -> Figures.together(several(() -> next(depth + 1)));
            default ->
                throw new BadInputException("The shape is a curve or a surface. Convert it to lines or polygons.");
        };
    }

    private <T> List<T> several(Supplier<T> part) {
        List<T> parts = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            parts.add(part.get());
        }
        return parts;
    }

    private static BadInputException damaged() {
        return new BadInputException("The shape is damaged: it is not a GeoPackage geometry.");
    }
}
