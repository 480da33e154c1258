package org.hinan.formats.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Addresses;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;
import org.jspecify.annotations.Nullable;

/** Reads a shelter's address and telephone, which are kept as the file writes them. */
final class ContactColumns {

    private static final int LEAST_PHONE_DIGITS = 6;

    /** Evacuees are shown these, so a manager's own are not wanted. */
    private static final String NOT_THE_SHELTERS = "\\b(org\\w*|owner|manager|mobile)\\b|管理者|担当者|責任者|自宅|携帯";

    private static final Field ADDRESS = Field.of(
                    "address", "住所", "所在地", "所在地_連結表記", "P20_003", "addr:full", "street address", "주소")
            .telling(
                    "address|^addr$|住所|所在地|주소",
                    Field.mostly(value -> !HazardColumns.isMark(value) && !Numbers.isNumber(value)))
            .never(
                    NOT_THE_SHELTERS
                            + "|\\b(e?mail|web|url|ip|id|code|kana|city|state|zip)\\b|メール|コード|カナ|かな|同一|郵便|(住所|所在地)(都道府県|市区町村|町字|番地以下)名?$")
            .ifRivals(Field.Rivals.FIRST);

    private static final Field ADDRESS_PARTS = Field.of("addressParts")
            .telling(
                    "^addr (province|county|city|suburb|quarter|neighbourhood|block number|street|housenumber)$|^(住所|所在地)(都道府県|市区町村|町字|番地以下)$",
                    values -> true)
            .ifRivals(Field.Rivals.ALL);

    private static final Map<String, String> JAPANESE_PARTS =
            Map.of("都道府県", "province", "市区町村", "city", "町字", "neighbourhood", "番地以下", "housenumber");

    private static final Field PHONE = Field.of("phone", "電話番号", "電話", "tel", "telephone", "contact:phone", "전화번호")
            .telling("phone|\\btel\\b|電話|連絡先|전화|연락처", Field.mostly(ContactColumns::isPhone))
            .never(NOT_THE_SHELTERS + "|fax|ファッ?クス|内線")
            .ifRivals(Field.Rivals.FIRST);

    static final List<Field> FIELDS = List.of(ADDRESS, ADDRESS_PARTS, PHONE);

    private ContactColumns() {}

    /** The whole address, or failing that its parts put together. */
    static @Nullable String address(Cells cells) {
        String whole = stated(cells, ADDRESS);
        if (whole != null) {
            return whole;
        }
        Map<String, String> parts = new HashMap<>();
        cells.textsByHeader(ADDRESS_PARTS).forEach((header, text) -> {
            String name = Texts.fold(header).replaceAll("^.*?(addr|住所|所在地)\\P{L}*|\\P{L}+$", "");
            parts.put(JAPANESE_PARTS.getOrDefault(name, name), text);
        });
        return Addresses.of(name -> parts.getOrDefault(name, ""));
    }

    static @Nullable String phone(Cells cells) {
        return stated(cells, PHONE);
    }

    private static @Nullable String stated(Cells cells, Field field) {
        String word = cells.word(field);
        return word == null || Numbers.isUnknown(word) ? null : cells.name(field);
    }

    private static boolean isPhone(String value) {
        return Numbers.isUnknown(value)
                || value.chars().filter(Character::isDigit).count() >= LEAST_PHONE_DIGITS;
    }
}
