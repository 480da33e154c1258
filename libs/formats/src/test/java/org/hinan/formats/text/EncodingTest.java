package org.hinan.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 名称 第一小学校",
        "UTF-16LE, name 第一小学校",
        "UTF-16BE, \ufeff名称",
        "CP932, 名称 第一小学校①",
        "CP932, 市川 ｹﾝﾘﾂｺｸﾌﾞﾝｺｳｺｳ",
        "EUC-JP, 名称 さくら公園",
        "CP949, 수용시설명 새싹어린이공원 중앙어린이공원 서울특별시 강남구",
        "Windows-1252, Escola São João da Conceição",
        "Windows-1252, St Mary’s Hall",
        "Windows-1252, École"
    })
    void tellsTheEncodingOfAShortText(String name, String text) throws IOException {
        byte[] bytes = text.getBytes(Encoding.named(name).charset());

        Encoding found = detect(bytes, null);

        assertThat(found.name()).isEqualTo(name);
        assertThat(read(found, bytes)).isEqualTo(text.replace("\ufeff", ""));
    }

    @Test
    void asksWhereTwoFitOrNoneDoes() throws IOException {
        byte[] twoWays = "공원".getBytes(Encoding.CP949.charset());
        byte[] russian = "Средняя школа номер пять"
                .getBytes(Encoding.named("windows-1251").charset());

        assertThatThrownBy(() -> detect(twoWays, null)).hasMessageContainingAll("EUC-JP", "CP949 ('공원')", "'encoding'");
        assertThat(detect(twoWays, "euc-kr")).isEqualTo(Encoding.CP949);
        assertThatThrownBy(() -> detect(russian, null)).hasMessageContaining("'encoding'");
        assertThatThrownBy(() -> detect(russian, "klingon")).hasMessageContaining("'klingon' is not known");
    }

    @Test
    void aCutCharacterIsDamageAndNotAnotherEncoding() throws IOException {
        byte[] whole = "第一小学校体育館".getBytes(Encoding.UTF_8.charset());
        byte[] cut = Arrays.copyOf(whole, whole.length - 1);

        assertThatThrownBy(() -> read(detect(cut, null), cut)).hasMessageContainingAll("not UTF-8", "truncated");
    }

    /** One real name is the hardest case. It may be asked about, but it is not to be taken for another language. */
    @ParameterizedTest
    @CsvSource({"tokyo, UTF-8, CP932", "tokyo, UTF-8, EUC-JP", "seoul, CP949, CP949"})
    void aFewRealNamesAreNeverMisread(String town, String stored, String saved) throws IOException {
        List<String> names = Files.readAllLines(
                        SharedFiles.get("data/shelters/" + town + ".csv"),
                        Encoding.named(stored).charset())
                .stream()
                .skip(6)
                .map(line -> line.split(",", -1))
                .filter(cells -> cells.length > 5)
                .map(cells -> cells[2])
                .toList();
        Encoding encoding = Encoding.named(saved);
        List<String> misread = new ArrayList<>();
        for (int count : List.of(1, 3, 10)) {
            for (int first = 0; first + count <= names.size(); first += count) {
                String text = String.join(",", names.subList(first, first + count));
                try {
                    if (!detect(text.getBytes(encoding.charset()), null).equals(encoding)) {
                        misread.add(text);
                    }
                } catch (BadInputException asked) {
                    assertThat(count).as(text).isLessThan(10);
                }
            }
        }

        assertThat(misread).isEmpty();
    }

    private static Encoding detect(byte[] bytes, String stated) throws IOException {
        return Encoding.detect(new ByteArrayInputStream(bytes), stated);
    }

    private static String read(Encoding encoding, byte[] bytes) throws IOException {
        Writer text = new StringWriter();
        try (Reader reader = encoding.reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
