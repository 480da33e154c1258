package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.hinan.formats.ShapeWriters.Footprint;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** What is written reads back the same, and what is then damaged never passes for a smaller layer. */
@Timeout(120)
class RoundTripTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shapefile",
                "geopackage",
                "flatgeobuf",
                "flatgeobuf with own columns",
                "citygml",
                "geojson",
                "geojson sequence"
            })
    void readsBackPlainZippedAndGzipped(String format) throws Exception {
        for (int seed = 0; seed < 9; seed++) {
            List<Footprint> written = ShapeWriters.random(new Random(seed), 1 + 5 * seed);
            byte[] bytes = write(format, written);
            Layer<Building> layer = read(
                    switch (seed % 3) {
                        case 0 -> bytes;
                        case 1 -> ShapeWriters.zip(Map.of("資料/upload", bytes, "README.txt", new byte[1]));
                        default -> gzip(bytes);
                    });
            assertThat(format).startsWith(layer.report().format());
            assertThat(layer.items().stream()
                            .map(building -> new Footprint(
                                    building.id(), building.footprint().norm())))
                    .containsExactlyElementsOf(written);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shapefile", "geopackage", "flatgeobuf", "citygml", "geojson"})
    void damageIsRefusedOrAccountedFor(String format) throws Exception {
        Random random = new Random(1);
        byte[] whole = write(format, ShapeWriters.random(random, 6));
        for (int trial = 0; trial < 150; trial++) {
            byte[] cut = Arrays.copyOf(whole, random.nextInt(whole.length));
            assertThatThrownBy(() -> read(cut), "cut at %d", cut.length).isInstanceOf(BadInputException.class);
        }
        for (int trial = 0; trial < Integer.getInteger("trials", 500); trial++) {
            accountsFor(6, corrupt(whole, random), trial);
        }
    }

    /** Here the zip is sound, so its checksums give no help. */
    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.SHX", "a.dbf"})
    void damageInsideAShapefileIsRefusedOrAccountedFor(String name) throws Exception {
        Random random = new Random(2);
        Map<String, byte[]> files = ShapeWriters.shapefile("a", ShapeWriters.random(random, 6), ShapeWriters.CP932);
        byte[] whole = files.get(name);
        for (int trial = 0; trial < Integer.getInteger("trials", 200); trial++) {
            files.put(name, Arrays.copyOf(whole, random.nextInt(whole.length)));
            assertThatThrownBy(() -> read(ShapeWriters.zip(files))).isInstanceOf(BadInputException.class);
            files.put(name, corrupt(whole, random));
            accountsFor(6, ShapeWriters.zip(files), trial);
        }
    }

    @Test
    void damageToAZipOfManyModelsLosesNone() throws Exception {
        Random random = new Random(3);
        List<Footprint> all = ShapeWriters.random(random, 6);
        byte[] whole = ShapeWriters.zip(new TreeMap<>(Map.of(
                "a.gml", ShapeWriters.cityGml(all.subList(0, 3)), "b.gml", ShapeWriters.cityGml(all.subList(3, 6)))));
        assertThat(read(whole).items()).hasSize(6);
        for (int trial = 0; trial < Integer.getInteger("trials", 500); trial++) {
            accountsFor(6, corrupt(whole, random), trial);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ESRI Shapefile, out.shp.zip, 30169, XYZM, ENCODING=CP932",
        "ESRI Shapefile, out.shp.zip, 6677, XYZ, ENCODING=UTF-8",
        "GPKG, out.gpkg, 2451, XYZM, SPATIAL_INDEX=YES",
        "GPKG, out.gpkg, 4301, XY, SPATIAL_INDEX=NO",
        "FlatGeobuf, out.fgb, 32654, XYZ, SPATIAL_INDEX=YES",
        "GeoJSON, out.json, 3857, XY, RFC7946=NO",
        "GeoJSONSeq, out.geojsons, 4326, XY, RS=NO"
    })
    void readsWhatGdalWrites(String driver, String name, int code, String dimensions, String option) throws Exception {
        List<Footprint> written = ShapeWriters.random(new Random(code), 40);
        Path source = Files.write(folder.resolve("in.geojson"), ShapeWriters.geoJson(written, false));
        Path target = folder.resolve(name);
        Gdal.run(
                "ogr2ogr",
                "-f",
                driver,
                "-t_srs",
                "EPSG:" + code,
                "-dim",
                dimensions,
                "-nlt",
                "PROMOTE_TO_MULTI",
                "-lco",
                option,
                target.toString(),
                source.toString());
        Map<String, Geometry> found = TownFiles.buildings(target, ReadOptions.NONE, Progress.NONE).items().stream()
                .collect(Collectors.toMap(Building::id, Building::footprint));
        assertThat(found).hasSameSizeAs(written);
        for (Footprint footprint : written) {
            // The tolerance is a strip of about 10 cm along the walls.
            assertThat(found.get(footprint.id())
                                    .symDifference(footprint.shape())
                                    .getArea()
                            / footprint.shape().getLength())
                    .isLessThan(1e-6);
        }
    }

    private void accountsFor(int count, byte[] damaged, int trial) {
        try {
            Layer<Building> layer = read(damaged);
            if (layer.report().warnings().stream().noneMatch(warning -> warning.contains("marked as deleted"))) {
                assertThat(layer.items().size() + layer.report().skipped().size())
                        .as("trial %d", trial)
                        .isEqualTo(count);
            }
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    /** Changes a byte, or writes a length that is huge or negative. */
    private static byte[] corrupt(byte[] whole, Random random) {
        ByteBuffer bytes = ShapeWriters.little(whole.length).put(whole);
        int at = random.nextInt(whole.length - 4);
        return switch (random.nextInt(4)) {
            case 0 ->
                bytes.putInt(at, random.nextBoolean() ? Integer.MAX_VALUE : -2).array();
            case 1 -> bytes.put(at, (byte) random.nextInt(256)).array();
            default ->
                bytes.put(at, (byte) (whole[at] ^ (1 << random.nextInt(8)))).array();
        };
    }

    private byte[] write(String format, List<Footprint> footprints) throws Exception {
        return switch (format) {
            case "shapefile" -> ShapeWriters.zip(ShapeWriters.shapefile("建物", footprints, ShapeWriters.CP932));
            case "geopackage" -> ShapeWriters.geoPackage(folder, footprints);
            case "flatgeobuf" -> ShapeWriters.flatGeobuf(footprints);
            case "flatgeobuf with own columns" -> ShapeWriters.flatGeobufWithOwnColumns(footprints);
            case "citygml" -> ShapeWriters.cityGml(footprints);
            default -> ShapeWriters.geoJson(footprints, format.endsWith("sequence"));
        };
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private Layer<Building> read(byte[] bytes) {
        return TownFiles.buildings(Scratch.file(folder, bytes), ReadOptions.NONE, Progress.NONE);
    }
}
