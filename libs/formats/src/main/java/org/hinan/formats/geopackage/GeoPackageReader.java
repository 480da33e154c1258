package org.hinan.formats.geopackage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hinan.formats.features.Collector;
import org.hinan.formats.features.LayerChoice;
import org.hinan.formats.features.LayerChoice.Offer;
import org.hinan.formats.features.Shape;
import org.hinan.formats.source.Limits;
import org.hinan.formats.source.Names;
import org.hinan.formats.source.SourceFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** Reads one feature table of a GeoPackage. */
public final class GeoPackageReader {

    private static final int MAX_LAYERS = 10_000;
    private static final int ROWS_PER_REPORT = 1024;

    private record Layer(String table, String geometryColumn, int systemId) {}

    private GeoPackageReader() {}

    public static void read(
            SourceFile file, @Nullable String asked, List<Shape> wanted, Collector into, Progress progress)
            throws IOException {
        try (Database database = new Database(file.path())) {
            List<Offer<Layer>> offers = layers(database);
            // In a zip of several files, the name may have served only to choose this one.
            boolean spent = asked != null
                    && Names.matches(requireNonNullElse(file.entryName(), ""), asked)
                    && offers.stream().noneMatch(offer -> Names.matches(offer.name(), asked));
            Layer layer = LayerChoice.choose(offers, spent ? null : asked, wanted, into);
            into.setCrs(crs(database, layer.systemId()));
            try (ResultSet rows = database.rows(layer.table())) {
                readRows(rows, rows.findColumn(layer.geometryColumn()), into, progress);
            }
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
                throw new Limits.ExceededException(
                        "One value in the GeoPackage has over 32 MiB. Simplify or remove it.");
            }
            throw new BadInputException("The GeoPackage is truncated or damaged. Download or export it again.", e);
        }
    }

    private static List<Offer<Layer>> layers(Database database) throws SQLException {
        List<Offer<Layer>> offers = new ArrayList<>();
        try (ResultSet rows = database.rows("gpkg_geometry_columns")) {
            while (rows.next()) {
                Layer layer = new Layer(name(rows, "table_name"), name(rows, "column_name"), rows.getInt("srs_id"));
                offers.add(new Offer<>(layer.table(), shape(name(rows, "geometry_type_name")), layer));
                Limits.require(offers.size(), MAX_LAYERS, "The GeoPackage", "layers");
            }
        }
        if (offers.isEmpty()) {
            throw new BadInputException("The GeoPackage has no layer of features. Give one that has.");
        }
        return offers;
    }

    private static Shape shape(String type) {
        return switch (type.toUpperCase(Locale.ROOT).replace("MULTI", "")) {
            case "POINT" -> Shape.POINTS;
            case "LINESTRING", "CURVE", "COMPOUNDCURVE" -> Shape.LINES;
            case "POLYGON", "SURFACE", "CURVEPOLYGON" -> Shape.POLYGONS;
            default -> Shape.MIXED;
        };
    }

    private static @Nullable String crs(Database database, int systemId) throws SQLException {
        // The standard keeps 0 and -1 for an undefined system, and GDAL adds 99999.
        if (systemId == 0 || systemId == -1 || systemId == 99_999) {
            return null;
        }
        try (ResultSet rows = database.rows("gpkg_spatial_ref_sys")) {
            while (rows.next()) {
                if (rows.getInt("srs_id") == systemId) {
                    return name(rows, "organization").equalsIgnoreCase("EPSG")
                            ? "EPSG:" + rows.getInt("organization_coordsys_id")
                            : rows.getString("definition");
                }
            }
        }
        throw new SQLException("The layer's coordinate system is not listed");
    }

    private static void readRows(ResultSet rows, int geometryColumn, Collector into, Progress progress)
            throws SQLException {
        int[] columns = IntStream.rangeClosed(1, rows.getMetaData().getColumnCount())
                .filter(column -> column != geometryColumn)
                .toArray();
        List<String> names = new ArrayList<>();
        for (int column : columns) {
            names.add(rows.getMetaData().getColumnName(column));
        }
        List<String> headers = into.declareAll(names);
        for (int number = 1; rows.next(); number++) {
            if (number % ROWS_PER_REPORT == 0) {
                // The number of rows is not known, so the share only nears the whole.
                progress.report(number / (number + 100_000.0));
            }
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < columns.length; i++) {
                cells.put(headers.get(i), text(rows.getObject(columns[i])));
            }
            byte[] blob = rows.getBytes(geometryColumn);
            into.add(number, cells, () -> blob == null ? null : GeometryBlob.read(blob));
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Collector.text(number);
        }
        return value == null || value instanceof byte[] ? "" : Texts.cut(value.toString(), Collector.MAX_CELL_LENGTH);
    }

    private static String name(ResultSet row, String column) throws SQLException {
        return Texts.cut(requireNonNullElse(row.getString(column), ""), Texts.MAX_NAME_LENGTH);
    }
}
