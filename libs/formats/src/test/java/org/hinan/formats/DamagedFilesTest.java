package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {

    private static final byte[] XML = new Drawing("A-B-C")
            .way(1, "AB", "highway=residential|name=桜通り")
            .way(2, "BC", "highway=footway")
            .xml()
            .getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "gzip", "bzip2"})
    void xmlLoadsWholeAndFailsAtEveryCut(String packing) throws IOException {
        byte[] whole = pack(packing, XML);
        assertThat(read(whole).links()).extracting(link -> link.road().name()).containsExactly("桜通り", null);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut), "cut at %d", length)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(length < 3 ? "The " : "truncated");
        }
    }

    @Test
    void pbfFailsAtEveryCutInsideABlock() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        block(
                file,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build()
                        .toByteArray());
        Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder()
                .addAllId(List.of(1L, 1L, 1L))
                .addAllLon(List.of(1_390_000_000L, 1000L, 1000L))
                .addAllLat(List.of(350_000_000L, 0L, 0L));
        Set<Integer> boundaries = new HashSet<>(Set.of(file.size()));
        for (Osmformat.PrimitiveGroup.Builder group :
                List.of(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes), way(1), way(2))) {
            block(file, "OSMData", data(group));
            boundaries.add(file.size());
        }
        byte[] whole = file.toByteArray();
        assertThat(read(whole).links().get(0).line()).hasToString("LINESTRING (139 35, 139.0001 35, 139.0002 35)");
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (!boundaries.contains(length)) {
                assertThatThrownBy(() -> read(cut), "cut at %d", length).hasMessageContaining("PBF file is truncated");
            }
        }
    }

    @Test
    void aRealPbfFailsWhenCutOrCorrupted() throws IOException {
        byte[] whole = Files.readAllBytes(SharedFiles.get("data/osm/helsinki.osm.pbf"));
        Random random = new Random(1);
        for (int trial = 0; trial < 15; trial++) {
            int at = 1000 + random.nextInt(whole.length - 1000);
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, at))).hasMessageContaining("truncated");
            byte[] corrupted = whole.clone();
            corrupted[at] ^= 0x55;
            assertThatThrownBy(() -> read(corrupted)).hasMessageContaining("damaged");
        }
    }

    @Test
    void refusesADoctypeWithoutReadingItsEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "not for the reader");
        refuses(
                "<!DOCTYPE osm [<!ENTITY x SYSTEM '%s'>]><osm><remark>error &x;</remark></osm>"
                        .formatted(other.toUri()),
                "DOCTYPE");
    }

    @Test
    void namesWhatItCannotRead() {
        refuses("", "empty");
        refuses("\ufeff \r\n", "empty");
        refuses("PK\3\4....roads.shp", "zip");
        refuses("PK\3\4....[Content_Types].xml", "truncated");
        refuses("SQLite format 3\0", "GeoPackage");
        refuses("<?xml version='1.0'?><core:CityModel xmlns:core='c'/>", "CityGML");
        refuses("<osmChange/>", "'osmChange'");
        refuses("id,lon,lat", "not an OpenStreetMap extract");
        refuses("<osm><node id='x'/></osm>", "'id' is 'x'");
        refuses("<osm><remark>runtime error: Query timed out</remark></osm>", "incomplete");
    }

    @Test
    void cancellingPassesThroughEveryParser() throws IOException {
        String padding = " ".repeat(200_000);
        Progress cancelLater = share -> {
            if (share > 0.5) {
                throw new CancellationException();
            }
        };
        Path xml = Scratch.file(folder, pack("gzip", XML));
        assertThatThrownBy(() -> TownFiles.extract(xml, cancelLater)).isInstanceOf(CancellationException.class);
        for (String text : List.of("lon,lat\n1,2" + padding, "{\"features\":[" + padding + "]}")) {
            Path file = Scratch.file(folder, text);
            assertThatThrownBy(() -> TownFiles.people(file, ReadOptions.NONE, cancelLater))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private void refuses(String content, String cause) {
        assertThatThrownBy(() -> read(content.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private Extract read(byte[] bytes) {
        return TownFiles.extract(Scratch.file(folder, bytes), Progress.NONE);
    }

    private static byte[] pack(String packing, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (packing) {
            case "gzip" -> new GZIPOutputStream(bytes);
            case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
            case "zlib" -> new DeflaterOutputStream(bytes);
            default -> bytes;
        }) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** A footway from the node with its own id to the next. */
    private static Osmformat.PrimitiveGroup.Builder way(long id) {
        return Osmformat.PrimitiveGroup.newBuilder()
                .addWays(Osmformat.Way.newBuilder()
                        .setId(id)
                        .addKeys(1)
                        .addVals(2)
                        .addRefs(id)
                        .addRefs(1));
    }

    private static byte[] data(Osmformat.PrimitiveGroup.Builder group) {
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "highway", "footway").map(ByteString::copyFromUtf8).forEach(strings::addS);
        return Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(strings)
                .addPrimitivegroup(group)
                .build()
                .toByteArray();
    }

    private static void block(OutputStream file, String type, byte[] content) throws IOException {
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(content.length)
                .setZlibData(ByteString.copyFrom(pack("zlib", content)))
                .build()
                .toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        new DataOutputStream(file).writeInt(header.length);
        file.write(header);
        file.write(blob);
    }
}
