package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.formats.ShapeWriters.utf8;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hinan.formats.ShapeWriters.Footprint;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.locationtech.jts.geom.Geometry;

/** Input past each limit is refused by a JVM with a heap of 512 MB, which leaves no temporary file. */
@Execution(ExecutionMode.CONCURRENT)
class LimitsTest {

    private static final String LINE = "{\"features\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":[";
    private static final List<Footprint> ONE = List.of(new Footprint("one", ShapeWriters.square(0, 0, 10)));

    @TempDir
    Path folder;

    private final Map<Path, String> refusals = new LinkedHashMap<>();

    /** Reads each file, and prints a line for each. Running out of memory ends it early. */
    public static void main(String[] paths) {
        for (String path : paths) {
            try {
                Layer<?> layer = path.endsWith("shelters")
                        ? TownFiles.shelters(Path.of(path), ReadOptions.NONE, Progress.NONE)
                        : TownFiles.buildings(Path.of(path), ReadOptions.NONE, Progress.NONE);
                System.out.println("read " + layer.items().size());
            } catch (BadInputException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }

    @Test
    void inputPastALimitIsRefusedInASmallHeap() throws Exception {
        texts();
        Iterable<String> rows = () -> IntStream.rangeClosed(0, 2_100_000)
                .mapToObj(row -> row == 0
                        ? "id,name,lon,lat,capacity,hazards"
                        : "s" + row + ",school " + row + ",139.7,35.7,300,all")
                .iterator();
        refusals.put(Files.write(folder.resolve("many-shelters"), rows), "-Xmx");
        archives();
        binaries();
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        refusals.keySet().forEach(path -> command.add(path.toString()));
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
        assertThat(Files.readAllLines(output))
                .zipSatisfy(refusals.values(), (line, cause) -> assertThat(line).contains(cause));
        assertThat(temporary).isEmptyDirectory();
    }

    private void texts() throws IOException {
        repeated("200 times", utf8("{\"features\":["), utf8(" "), 600_000_000, "]}");
        repeated("500,000 vertices", utf8(LINE), utf8("[1.5,2.5],"), 500_000, "[1,2]]}}]}");
        repeated("500,000 vertices", utf8(LINE), utf8("[1.5,2.5],"), 20_000_000, "[1,2]]}}]}");
        repeated("other content", utf8(LINE), utf8("\"a\","), 20_000_000, "");
        repeated("nested over 64", utf8(LINE), utf8("["), 1_000_000, "");
        repeated("absurd length", utf8(LINE + "\""), utf8("a"), 200_000_000, "");
        repeated("nested over 64", utf8("<CityModel><Building>"), utf8("<a>"), 1_000_000, "");
        repeated("one tag or text", utf8("<osm><node id='"), utf8("1"), 200_000_000, "");
        repeated("one tag or text", utf8("<CityModel><Building><usage>"), utf8("1"), 200_000_000, "");
        repeated("500,000 nodes", utf8("<osm><way id='1'>"), utf8("<nd ref='1'/>"), 10_000_000, "");
        repeated(
                "500,000 vertices",
                utf8("<CityModel><Building><lod1Solid>"),
                utf8("<LinearRing><posList>" + "1 2 3 ".repeat(999) + "</posList></LinearRing>"),
                9000,
                "");
        String properties =
                IntStream.range(0, 10_001).mapToObj(i -> "\"p" + i + "\":1").collect(Collectors.joining(","));
        plain("10,000 different", utf8("{\"features\":[{\"properties\":{" + properties + "}}]}"));
    }

    private void archives() throws IOException {
        ByteArrayOutputStream many = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(many)) {
            for (int i = 0; i <= 300_000; i++) {
                ZipEntry entry = new ZipEntry(String.valueOf(i));
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(0);
                entry.setCrc(0);
                zip.putNextEntry(entry);
            }
        }
        plain("300,000 entries", many.toByteArray());
        byte[] zip = ShapeWriters.zip(Map.of("a.gml", ShapeWriters.cityModel(" ".repeat(100_000))));
        int statedSize = zip.length - 22 - 5 - 46 + 24;
        plain(
                "200 times",
                ShapeWriters.little(zip.length)
                        .put(zip)
                        .putInt(statedSize, Integer.MAX_VALUE)
                        .array());
        plain(
                "damaged",
                ShapeWriters.little(zip.length).put(zip).putInt(statedSize, 100).array());
        plain("zips within zips", ShapeWriters.zip(Map.of("a", ShapeWriters.zip(Map.of("b", zip)))));
    }

    private void binaries() throws Exception {
        byte[] header = ShapeWriters.flatGeobufHeader(1);
        plain("2,000,000 features", ShapeWriters.flatGeobufHeader(1L << 40));
        plain(
                "damaged",
                ShapeWriters.little(header.length)
                        .put(header)
                        .putInt(8, Integer.MAX_VALUE)
                        .array());
        plain("MB of memory", nodes(21));
        Geometry round = ONE.get(0).shape().getCentroid().buffer(0.001, 2500);
        repeated(
                "MB of memory",
                ShapeWriters.flatGeobufHeader(0),
                ShapeWriters.flatGeobufFeature(new Footprint("a", round)),
                6000,
                "");
        List<Footprint> huge =
                List.of(new Footprint("a", ONE.get(0).shape().getCentroid().buffer(0.001, 130_000)));
        plain("500,000 vertices", ShapeWriters.flatGeobuf(huge));
        plain("500,000 vertices", ShapeWriters.geoPackage(folder, huge));
        plain("32 MiB", ShapeWriters.geoPackage(folder, ONE, "UPDATE houses SET geom = zeroblob(40000000)"));
        plain(
                "nesting",
                ShapeWriters.geoPackage(
                        folder,
                        ONE,
                        "UPDATE houses SET geom = x'4750000100000000" + "010700000001000000".repeat(20_000) + "'"));
        Map<String, byte[]> files = ShapeWriters.shapefile("a", ONE, StandardCharsets.UTF_8);
        ByteBuffer.wrap(files.get("a.shp")).putInt(148, 0xffffff7f);
        plain("damaged", ShapeWriters.zip(files));
        ByteBuffer.wrap(files.get("a.dbf")).putInt(4, 0xffffff7f);
        plain("2,000,000 features", ShapeWriters.zip(files));
    }

    /** A PBF file of so many million nodes. */
    private static byte[] nodes(int millions) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        block(bytes, "OSMHeader", Osmformat.HeaderBlock.getDefaultInstance().toByteString());
        Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
        for (int i = 0; i < 100_000; i++) {
            nodes.addId(1).addLon(1).addLat(1);
        }
        for (int i = 0; i < 10 * millions; i++) {
            block(
                    bytes,
                    "OSMData",
                    Osmformat.PrimitiveBlock.newBuilder()
                            .setStringtable(Osmformat.StringTable.getDefaultInstance())
                            .addPrimitivegroup(
                                    Osmformat.PrimitiveGroup.newBuilder().setDense(nodes.setId(0, 100_000L * i)))
                            .build()
                            .toByteString());
        }
        return bytes.toByteArray();
    }

    private static void block(OutputStream out, String type, ByteString content) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.newBuilder().setRaw(content).build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(out).writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }

    private void plain(String cause, byte[] bytes) throws IOException {
        refusals.put(Files.write(Files.createTempFile(folder, "input", ""), bytes), cause);
    }

    /** A gzip file of a start, a piece many times over, and an end. A megabyte of pieces is packed only once. */
    private void repeated(String cause, byte[] start, byte[] piece, int times, String end) throws IOException {
        int perBlock = Math.max(1, (1 << 20) / piece.length);
        byte[] block = gzip(piece, perBlock);
        Path path = Files.createTempFile(folder, "input", "");
        try (OutputStream out = Files.newOutputStream(path)) {
            out.write(gzip(start, 1));
            for (int i = 0; i < times / perBlock; i++) {
                out.write(block);
            }
            out.write(gzip(piece, times % perBlock));
            out.write(gzip(utf8(end), 1));
        }
        refusals.put(path, cause);
    }

    private static byte[] gzip(byte[] piece, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(packed))) {
            for (int i = 0; i < times; i++) {
                out.write(piece);
            }
        }
        return packed.toByteArray();
    }
}
