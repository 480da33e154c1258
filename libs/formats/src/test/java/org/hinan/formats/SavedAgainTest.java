package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hinan.formats.text.Encoding;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Seeded tables, saved in every way at random, read back as they were written. Damaged ones fail in plain words. */
class SavedAgainTest {

    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "CP932", "EUC-JP", "CP949", "Windows-1252");
    private static final List<String> JAPANESE = List.of("第一小学校", "さくら公園", "市民センター, 別館", "体育館\n(北)");
    private static final List<String> KOREAN = List.of("새싹어린이공원", "중앙초등학교 운동장", "구민회관; 별관");
    private static final List<String> LATIN = List.of("Escola São João", "Café \"Le Pré\"", "St Mary’s | Hall");

    @TempDir
    Path folder;

    private record Place(String name, Position position, int persons) {}

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void aWrittenTableReadsBackTheSame(String format) throws IOException {
        for (int seed = 0; seed < (format.equals("csv") ? 200 : 20); seed++) {
            Random random = new Random(seed);
            Encoding encoding = Encoding.named(ENCODINGS.get(seed % ENCODINGS.size()));
            List<Place> places = places(random, encoding);
            Path file = Scratch.file(folder, write(format, places, encoding, random));

            assertThat(TownFiles.shelters(file, ReadOptions.NONE, Progress.NONE).items())
                    .as("seed %d", seed)
                    .map(shelter -> new Place(shelter.name(), shelter.position(), shelter.capacity()))
                    .isEqualTo(places);
            assertThat(TownFiles.people(file, ReadOptions.NONE, Progress.NONE).items())
                    .as("seed %d", seed)
                    .map(party -> tuple(party.position(), party.size()))
                    .isEqualTo(places.stream()
                            .map(place -> tuple(place.position(), place.persons()))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx", "xlsx parts"})
    void aDamagedTableIsRefusedOrLosesOnlyTheRowsThatWereHit(String format) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Encoding encoding = Encoding.named(ENCODINGS.get(seed % ENCODINGS.size()));
            List<Place> places = places(random, encoding);
            byte[] whole = write(format, places, encoding, random);
            byte[] bytes = format.endsWith("parts")
                    ? repack(whole, part -> random.nextInt(6) == 0 ? damage(part, random) : part)
                    : damage(whole, random);
            try {
                List<Shelter> read = TownFiles.shelters(Scratch.file(folder, bytes), ReadOptions.NONE, Progress.NONE)
                        .items();
                assertThat(read)
                        .as("seed %d", seed)
                        .filteredOn(shelter -> places.stream()
                                .noneMatch(place -> place.position().equals(shelter.position())))
                        .hasSizeLessThan(2);
                assertThat(format.equals("csv") || bytes.length >= whole.length || format.endsWith("parts"))
                        .as("a cut is noticed, seed %d", seed)
                        .isTrue();
            } catch (BadInputException expected) {
                refused++;
            }
        }

        assertThat(refused).isPositive();
    }

    @Test
    void aWorkbookGivesTheSheetWithPositionsOrAsks() throws IOException {
        List<List<Object>> notes = List.of(List.of("About this list"));
        List<List<Object>> east = List.of(List.of("name", "lon", "lat"), List.of("East", 139.5, 35.5));
        List<List<Object>> west = List.of(List.of("name", "lon", "lat"), List.of("West", 139.4, 35.5));

        assertThat(nameIn(workbook(List.of(notes, east)), null)).isEqualTo("East");
        assertThatThrownBy(() -> nameIn(workbook(List.of(notes, east, west)), null))
                .hasMessageContainingAll("'Tab2', 'Tab3'", "'sheet'");
        assertThat(nameIn(workbook(List.of(notes, east, west)), "tab3")).isEqualTo("West");
        assertThat(nameIn(workbook(List.of(notes, east, west)), "2")).isEqualTo("East");
        assertThatThrownBy(() -> nameIn(workbook(List.of(east)), "9")).hasMessageContaining("has only: 'Tab1'");
    }

    @Test
    void aWorkbooksReadingsAreNoPartOfANameAndItsPartsAreBounded() throws IOException {
        byte[] book = workbook(List.of(List.of(List.of("name", "lon", "lat"), List.of("East", 139.5, 35.5))));

        assertThat(nameIn(edited(book, "East</t>", "東</t><rPh sb=\"0\" eb=\"1\"><t>ヒガシ</t></rPh>"), null))
                .isEqualTo("東");
        assertThatThrownBy(() -> nameIn(edited(book, "<sst ", "<!DOCTYPE sst><sst "), null))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> nameIn(edited(book, "East", "<r>".repeat(100)), null))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> nameIn(edited(book, "<c r=\"A2\"", "<c/>".repeat(20_000) + "<c r=\"A2\""), null))
                .hasMessageContaining("16,384 cells");
        assertThatThrownBy(() -> nameIn(edited(book, "r=\"A2\"", "r=\"ZZZZZZ2\""), null))
                .hasMessageContaining("columns");
    }

    private String nameIn(byte[] book, String sheet) {
        ReadOptions options = new ReadOptions(null, Map.of(), null, null, sheet);
        return TownFiles.shelters(Scratch.file(folder, book), options, Progress.NONE)
                .items()
                .get(0)
                .name();
    }

    private static List<Place> places(Random random, Encoding encoding) {
        List<String> names =
                encoding.equals(Encoding.CP949) ? KOREAN : encoding.equals(Encoding.WINDOWS_1252) ? LATIN : JAPANESE;
        return IntStream.range(0, 8 + random.nextInt(8))
                .mapToObj(row -> new Place(
                        pick(random, names),
                        new Position(
                                (13_900_000 + random.nextInt(100_000)) / 1e5,
                                (random.nextInt(100_000) - 3_500_000) / 1e5),
                        1 + random.nextInt(3000)))
                .toList();
    }

    private static byte[] write(String format, List<Place> places, Encoding encoding, Random random)
            throws IOException {
        boolean japanese = encoding.charset().newEncoder().canEncode("収容") && random.nextBoolean();
        UnaryOperator<String> inCase =
                random.nextBoolean() ? UnaryOperator.identity() : text -> text.toUpperCase(Locale.ROOT);
        List<String> headers = japanese
                ? List.of("施設名", "経度", "緯度", "収容人数", "人数")
                : Stream.of("Name", "Longitude", "lat", "capacity", "size")
                        .map(inCase)
                        .toList();
        List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(headers)));
        places.forEach(place -> rows.add(List.of(
                place.name(), place.position().lon(), place.position().lat(), place.persons(), place.persons())));
        if (format.startsWith("xlsx")) {
            return workbook(List.of(rows));
        }
        String text = format.equals("csv") ? separated(rows, random, japanese) : json(rows);
        String mark = encoding.name().startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
        return (mark + text).getBytes(encoding.charset());
    }

    private static String json(List<List<Object>> rows) {
        JsonMapper json = JsonMapper.shared();
        return rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> json.writeValueAsString(rows.get(0).get(column)) + ":"
                                + json.writeValueAsString(row.get(column)))
                        .collect(Collectors.joining(",", "{", "}")))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String separated(List<List<Object>> rows, Random random, boolean japanese) {
        String separator = pick(random, List.of(",", ";", "\t", "|"));
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        String end = pick(random, List.of("", "", separator)) + pick(random, List.of("\n", "\r\n", "\r", "\r\n\r\n"));
        String decimalMark = pick(random, List.of(".", ","));
        String count = pick(random, japanese ? List.of("%d", "約%,d人", " %d名") : List.of("%d", "%,d", "%d.0", " %d "));
        boolean wide = japanese && random.nextBoolean();
        StringBuilder text =
                new StringBuilder(pick(random, List.of("", "Shelters, 2024" + end, "sep=" + separator + "\n")));
        for (List<Object> row : rows) {
            text.append(format.format(row.stream()
                            .map(value -> spelled(value, decimalMark, count, wide))
                            .toArray()))
                    .append(end);
        }
        return text.toString();
    }

    private static String spelled(Object value, String decimalMark, String count, boolean wide) {
        if (value instanceof String text) {
            return text;
        }
        String digits = value instanceof Integer
                ? String.format(decimalMark.equals(",") ? Locale.GERMANY : Locale.ROOT, count, value)
                : value.toString().replace(".", decimalMark);
        return digits.chars()
                .mapToObj(c -> Character.toString(wide && Character.isDigit(c) ? c - '0' + '０' : c))
                .collect(Collectors.joining());
    }

    private static byte[] workbook(List<List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Hinan", "1.0")) {
            for (int index = 0; index < sheets.size(); index++) {
                Worksheet sheet = book.newWorksheet("Tab" + (index + 1));
                List<List<Object>> rows = sheets.get(index);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        if (rows.get(row).get(column) instanceof Number number) {
                            sheet.value(row, column, number);
                        } else {
                            sheet.value(row, column, rows.get(row).get(column).toString());
                        }
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] damage(byte[] whole, Random random) {
        if (random.nextBoolean()) {
            return Arrays.copyOf(whole, random.nextInt(whole.length));
        }
        byte[] changed = whole.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);
        return changed;
    }

    private byte[] edited(byte[] zip, String old, String replacement) throws IOException {
        return repack(
                zip,
                part -> new String(part, StandardCharsets.UTF_8)
                        .replace(old, replacement)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private byte[] repack(byte[] zip, UnaryOperator<byte[]> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(Scratch.file(folder, zip).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(in.getInputStream(entry).readAllBytes()));
            }
        }
        return bytes.toByteArray();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
