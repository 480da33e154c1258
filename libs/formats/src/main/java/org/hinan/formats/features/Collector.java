package org.hinan.formats.features;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hinan.formats.source.Limits;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.io.WKBWriter;

/**
 * Takes what a format's reader finds, and writes the features to a temporary file. So a file is parsed once, and its
 * columns, its coordinate system and its size are all known before any of it is held in memory.
 */
public final class Collector {

    public static final int MAX_CELL_LENGTH = 4000;
    private static final String OWN_ID = "(feature)";
    private static final long MAX_SPOOL_BYTES = 4L << 30;

    // Roughly what a layer takes in the heap while it is built.
    private static final int POINT_BYTES = 200;
    private static final int POLYGON_BYTES = 500;
    private static final int LINE_BYTES = 1100;
    private static final int VERTEX_BYTES = 48;

    private final DataOutputStream out;
    private final WKBWriter wkb = new WKBWriter();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Warnings warnings = new Warnings();
    private int count;
    private long vertices;
    private long heapBytes;
    private long spoolBytes;
    private @Nullable String crs;
    private boolean epsgAxisOrder;
    private @Nullable String encoding;
    private @Nullable String layer;

    /** What is known of a file once it has been read. */
    record Summary(
            int count,
            List<String> headers,
            @Nullable String crs,
            boolean epsgAxisOrder,
            @Nullable String encoding,
            @Nullable String layer,
            List<String> warnings) {}

    Collector(DataOutputStream out) {
        this.out = out;
    }

    /** Makes a column known, even if no feature has a value in it. Gives its number. */
    public int declare(String header) {
        Limits.require(header.length(), Texts.MAX_NAME_LENGTH, "A column's name", "characters");
        int index = columns.computeIfAbsent(header, unused -> columns.size());
        Limits.require(columns.size(), Limits.MAX_COLUMNS, "The file", "different columns or properties");
        return index;
    }

    /** Declares a table's columns, and gives their headers. A name that repeats, as one cut short may, is numbered. */
    public List<String> declareAll(List<String> names) {
        List<String> headers = new ArrayList<>();
        for (String name : names) {
            String header = columns.containsKey(name) ? "%s (%d)".formatted(name, headers.size() + 1) : name;
            declare(header);
            headers.add(header);
        }
        return headers;
    }

    /** Puts the id that a feature has beside its properties among its cells. It is the column "id" if no property is. */
    public void addOwnId(Map<String, String> cells, String id) {
        cells.put(OWN_ID, id);
    }

    /** Adds a feature. If building its shape throws {@link BadInputException}, it becomes a skipped row. */
    public void add(int number, Map<String, String> cells, Supplier<@Nullable Geometry> shape) {
        Limits.require(++count, Limits.MAX_FEATURES, "The file", "features");
        Geometry geometry = null;
        String fault = "";
        try {
            geometry = shape.get();
        } catch (Limits.ExceededException e) {
            throw e;
        } catch (BadInputException e) {
            fault = String.valueOf(e.getMessage());
        }
        weigh(geometry);
        try {
            write(number, fault, cells, geometry == null ? new byte[0] : wkb.write(geometry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file's own statement of its coordinate system, as a code or WKT. */
    public void setCrs(@Nullable String stated) {
        crs = stated == null || stated.isBlank() ? null : stated;
    }

    /** Says that the axes come in the order that EPSG defines, and not always east first. */
    public void useEpsgAxisOrder() {
        epsgAxisOrder = true;
    }

    public void setEncoding(String name) {
        encoding = name;
    }

    public void setLayer(String name) {
        layer = name;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** A stored number as a cell's text, which is empty if it is not finite. */
    public static String text(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : "";
    }

    Summary summary() {
        boolean idIsFree = columns.keySet().stream().noneMatch("id"::equalsIgnoreCase);
        List<String> headers = columns.keySet().stream()
                .map(header -> idIsFree && header.equals(OWN_ID) ? "id" : header)
                .toList();
        return new Summary(count, headers, crs, epsgAxisOrder, encoding, layer, warnings.list());
    }

    private void weigh(@Nullable Geometry geometry) {
        int points = geometry == null ? 0 : geometry.getNumPoints();
        Limits.require(points, Limits.MAX_SHAPE_VERTICES, "One shape", "vertices");
        vertices += points;
        Limits.require(vertices, Limits.MAX_FILE_VERTICES, "The file", "vertices");
        if (geometry == null || points == 1) {
            heapBytes += POINT_BYTES;
        } else if (geometry instanceof Lineal) {
            // Joining lines holds each vertex in several tables.
            heapBytes += (long) LINE_BYTES * geometry.getNumGeometries() + 2L * VERTEX_BYTES * points;
        } else {
            heapBytes += (long) POLYGON_BYTES * geometry.getNumGeometries() + (long) VERTEX_BYTES * points;
        }
        Limits.requireMemory(heapBytes);
    }

    private void write(int number, String fault, Map<String, String> cells, byte[] shape) throws IOException {
        out.writeInt(number);
        out.writeUTF(Texts.cut(fault, MAX_CELL_LENGTH));
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            int column = declare(cell.getKey());
            String text = Texts.cut(cell.getValue(), MAX_CELL_LENGTH);
            if (!text.isEmpty()) {
                out.writeShort(column);
                out.writeUTF(text);
                spoolBytes += text.length() + 4;
            }
        }
        out.writeShort(-1);
        out.writeInt(shape.length);
        out.write(shape);
        Limits.require(spoolBytes, MAX_SPOOL_BYTES, "The file", "characters of attributes");
    }
}
