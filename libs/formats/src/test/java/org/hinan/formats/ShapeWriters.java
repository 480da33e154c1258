package org.hinan.formats;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hinan.formats.geojson.GeoJsonGeometry;
import org.hinan.network.geo.Wgs84;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;
import org.wololo.flatgeobuf.GeometryConversions;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.GeometryType;
import org.wololo.flatgeobuf.generated.Header;
import tools.jackson.databind.json.JsonMapper;

/** Writes footprints, each with an id, in the formats that carry shapes. */
final class ShapeWriters {

    static final Charset CP932 = Charset.forName("windows-31j");
    static final int ID_BYTES = 30;

    record Footprint(String id, @Nullable Geometry shape) {}

    private ShapeWriters() {}

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, CP932)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The .shp, .shx and .dbf of polygons, whose rings are written in the direction that they have. */
    static Map<String, byte[]> shapefile(String stem, List<Footprint> footprints, Charset charset) {
        List<byte[]> records = footprints.stream()
                .map(footprint -> shpRecord(footprint.shape()))
                .toList();
        ByteBuffer shp = shpHeader(
                100 + records.stream().mapToInt(record -> 8 + record.length).sum());
        ByteBuffer shx = shpHeader(100 + 8 * records.size());
        ByteBuffer dbf = little(65 + (1 + ID_BYTES) * records.size());
        dbf.putInt(3).putInt(records.size()).putShort((short) 65).putShort((short) (1 + ID_BYTES));
        dbf.put(32, utf8("id"))
                .put(43, (byte) 'C')
                .put(48, (byte) ID_BYTES)
                .put(64, (byte) 0x0d)
                .position(65);
        for (int i = 0; i < records.size(); i++) {
            shx.putInt(shp.position() / 2).putInt(records.get(i).length / 2);
            shp.putInt(i + 1).putInt(records.get(i).length / 2).put(records.get(i));
            dbf.put((" " + footprints.get(i).id() + " ".repeat(ID_BYTES)).getBytes(charset), 0, 1 + ID_BYTES);
        }
        return new TreeMap<>(
                Map.of(stem + ".shp", shp.array(), stem + ".SHX", shx.array(), stem + ".dbf", dbf.array()));
    }

    private static ByteBuffer shpHeader(int size) {
        return ByteBuffer.allocate(size)
                .putInt(0, 9994)
                .putInt(24, size / 2)
                .put(32, (byte) 5)
                .position(100);
    }

    private static byte[] shpRecord(@Nullable Geometry shape) {
        if (shape == null) {
            return new byte[4];
        }
        Geometry rings = shape.getBoundary();
        ByteBuffer record = little(44 + 4 * rings.getNumGeometries() + 16 * rings.getNumPoints());
        record.putInt(5).position(36).putInt(rings.getNumGeometries()).putInt(rings.getNumPoints());
        int start = 0;
        for (int i = 0; i < rings.getNumGeometries(); i++) {
            record.putInt(start);
            start += rings.getGeometryN(i).getNumPoints();
        }
        Stream.of(rings.getCoordinates())
                .forEach(point -> record.putDouble(point.x).putDouble(point.y));
        return record.array();
    }

    static byte[] flatGeobuf(List<Footprint> footprints) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(flatGeobufHeader(footprints.size()));
        for (Footprint footprint : footprints) {
            out.write(flatGeobufFeature(footprint));
        }
        return out.toByteArray();
    }

    /** A FlatGeobuf file whose header has no columns, since each feature has its own. */
    static byte[] flatGeobufWithOwnColumns(List<Footprint> footprints) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(flatGeobufHeader(footprints.size(), false));
        for (Footprint footprint : footprints) {
            out.write(flatGeobufFeature(footprint, true));
        }
        return out.toByteArray();
    }

    private static int idColumn(FlatBufferBuilder builder) {
        int name = builder.createString("id");
        Column.startColumn(builder);
        Column.addName(builder, name);
        Column.addType(builder, ColumnType.String);
        return Header.createColumnsVector(builder, new int[] {Column.endColumn(builder)});
    }

    static byte[] flatGeobufHeader(long count) {
        return flatGeobufHeader(count, true);
    }

    private static byte[] flatGeobufHeader(long count, boolean withColumns) {
        FlatBufferBuilder builder = new FlatBufferBuilder();
        int columns = withColumns ? idColumn(builder) : 0;
        Header.startHeader(builder);
        Header.addGeometryType(builder, GeometryType.MultiPolygon);
        Header.addColumns(builder, columns);
        Header.addFeaturesCount(builder, count);
        Header.addIndexNodeSize(builder, 0);
        builder.finishSizePrefixed(Header.endHeader(builder));
        byte[] header = builder.sizedByteArray();
        return little(8 + header.length).put(utf8("fgb\3fgb\0")).put(header).array();
    }

    static byte[] flatGeobufFeature(Footprint footprint) throws IOException {
        return flatGeobufFeature(footprint, false);
    }

    private static byte[] flatGeobufFeature(Footprint footprint, boolean withColumns) throws IOException {
        FlatBufferBuilder builder = new FlatBufferBuilder();
        int columns = withColumns ? idColumn(builder) : 0;
        byte[] id = utf8(footprint.id());
        int properties = Feature.createPropertiesVector(
                builder,
                little(6 + id.length)
                        .putShort((short) 0)
                        .putInt(id.length)
                        .put(id)
                        .array());
        Geometry shape = footprint.shape() instanceof Polygon one
                ? Wgs84.FACTORY.createMultiPolygon(new Polygon[] {one})
                : footprint.shape();
        int geometry = GeometryConversions.serialize(builder, shape, (byte) GeometryType.MultiPolygon);
        builder.finishSizePrefixed(Feature.createFeature(builder, geometry, properties, columns));
        return builder.sizedByteArray();
    }

    /** A GeoPackage with the layer "houses", after some further statements. */
    static byte[] geoPackage(Path folder, List<Footprint> footprints, String... statements) throws Exception {
        Path path = Files.createTempFile(folder, "written", ".gpkg");
        try (Connection database =
                        DriverManager.getConnection("jdbc:sqlite:" + path + "?page_size=512&synchronous=off");
                Statement sql = database.createStatement()) {
            sql.executeUpdate("""
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'EPSG', 6668, '');
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    INSERT INTO gpkg_geometry_columns VALUES ('houses', 'geom', 'MULTIPOLYGON', 7);
                    CREATE TABLE houses (fid INTEGER PRIMARY KEY, geom BLOB, id TEXT)""");
            for (Footprint footprint : footprints) {
                try (PreparedStatement insert = database.prepareStatement("INSERT INTO houses VALUES (NULL, ?, ?)")) {
                    byte[] wkb = new WKBWriter().write(footprint.shape());
                    insert.setBytes(
                            1,
                            little(8 + wkb.length)
                                    .put(utf8("GP\0\1"))
                                    .putInt(7)
                                    .put(wkb)
                                    .array());
                    insert.setString(2, footprint.id());
                    insert.execute();
                }
            }
            for (String statement : statements) {
                sql.executeUpdate(statement);
            }
        }
        return Files.readAllBytes(path);
    }

    static byte[] geoJson(List<Footprint> footprints, boolean sequence) {
        Stream<String> features = footprints.stream().map(footprint -> {
            StringWriter shape = new StringWriter();
            try (var out = JsonMapper.shared().createGenerator(shape)) {
                GeoJsonGeometry.write(footprint.shape(), out);
            }
            return "{\"type\":\"Feature\",\"id\":\"%s\",\"geometry\":%s}".formatted(footprint.id(), shape);
        });
        return utf8(
                sequence
                        ? features.collect(Collectors.joining("\n\036", "\036", "\n"))
                        : features.collect(
                                Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    }

    static byte[] cityGml(List<Footprint> footprints) {
        return cityModel(footprints.stream()
                .map(footprint -> "<b:Building g:id='%s'>%s</b:Building>"
                        .formatted(footprint.id(), faces("lod0RoofEdge", footprint.shape(), 0)))
                .collect(Collectors.joining()));
    }

    static byte[] cityModel(String members) {
        return utf8(
                "<CityModel xmlns:b='b' xmlns:g='g'><g:Envelope srsName='http://www.opengis.net/def/crs/EPSG/0/6697'/>"
                        + members + "</CityModel>");
    }

    static String faces(String element, Geometry shape, double height) {
        StringBuilder xml = new StringBuilder("<b:" + element + ">");
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Geometry rings = shape.getGeometryN(i).getBoundary();
            xml.append("<g:Polygon>");
            for (int j = 0; j < rings.getNumGeometries(); j++) {
                String positions = Stream.of(rings.getGeometryN(j).getCoordinates())
                        .map(point -> point.y + " " + point.x + " " + height)
                        .collect(Collectors.joining(" "));
                xml.append("<g:%1$s><g:LinearRing><g:posList>%2$s</g:posList></g:LinearRing></g:%1$s>"
                        .formatted(j == 0 ? "exterior" : "interior", positions));
            }
            xml.append("</g:Polygon>");
        }
        return xml + "</b:" + element + ">";
    }

    /** A square whose corner and side are in units of 0.00001 degrees from a point in Tokyo. */
    static Geometry square(int x, int y, int side) {
        return Wgs84.FACTORY.toGeometry(new Envelope(
                (13_970_000 + x) / 1e5,
                (13_970_000 + x + side) / 1e5,
                (3_570_000 + y) / 1e5,
                (3_570_000 + y + side) / 1e5));
    }

    /** Squares, some with a courtyard, and some with a house in the courtyard that has one of its own. */
    static List<Footprint> random(Random random, int count) {
        List<Footprint> footprints = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int x = random.nextInt(5000);
            int y = random.nextInt(5000);
            int side = 20 + random.nextInt(30);
            Geometry shape = square(x, y, side);
            for (int inset = random.nextInt(4); inset > 0; inset--) {
                shape = shape.symDifference(square(x + 2 * inset, y + 2 * inset, side - 4 * inset));
            }
            footprints.add(new Footprint(List.of("第一倉庫", "ソフト館", "house ").get(random.nextInt(3)) + i, shape.norm()));
        }
        return footprints;
    }
}
