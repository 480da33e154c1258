package org.hinan.formats.rows;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.formats.values.Numbers;

/**
 * Something that a layer reads from a column, and how to know that column.
 *
 * @param name as in {@code ?column.capacity=}
 * @param headers those that mean this field whatever is under them, the likeliest first
 * @param telling the part of a longer header that suggests this field
 * @param never the part of a header that rules it out
 * @param values whether the values under a suggestive header suit this field
 * @param label whether some values show this field under any header
 */
public record Field(
        String name,
        List<String> headers,
        Pattern telling,
        Pattern never,
        Predicate<List<String>> values,
        Predicate<List<String>> label,
        Rivals rivals) {

    private static final Pattern NOTHING = Pattern.compile("(?!)");

    public static final Field ID = of("id", "共通ID", "@id", "shelter id", "施設ID", "person id", "party id")
            .telling(
                    "^(no|number|property|code|番号|번호|연번)$|\\bid$|(施設|避難所|避難場所|管理|整理|시설)(番号|コード|id|번호)",
                    values -> Set.copyOf(values).size() == values.size())
            .never("\\borg|町字")
            .ifRivals(Rivals.FIRST);

    public static final Field LON = of("lon", "longitude", "lng", "long", "経度", "東経", "tokei", "keido", "경도")
            .telling(
                    "\\b(lon|lng|longitude?)\\b|経度|東経|경도|^(point |coord\\w* |座標 ?)?x( ?(座標|좌표|coord\\w*))?$|^easting",
                    mostly(Numbers::isCoordinate))
            .never("\\blat|緯度|위도");

    public static final Field LAT = of("lat", "latitude", "緯度", "北緯", "hokui", "ido", "위도")
            .telling(
                    "\\b(lat|latitude?)\\b|緯度|北緯|위도|^(point |coord\\w* |座標 ?)?y( ?(座標|좌표|coord\\w*))?$|^northing",
                    mostly(Numbers::isCoordinate))
            .never("\\b(lon|lng)|経度|경도");

    /** Both coordinates in one column, for a table that has no others. */
    public static final Field POINT = of("point")
            .telling("wkt|geom|location|position|coordinates|lat|緯度|座標|位置|위도|좌표", mostly(Pairs::isPair))
            .ifRivals(Rivals.FIRST);

    /** What to do when several columns fit equally well. */
    public enum Rivals {
        /** A wrong choice would change the answers. */
        ASK,
        /** The same, and a header with brackets has no lead: 人口(65+) may be a part of the whole beside it. */
        ASK_DESPITE_BRACKETS,
        /** It is only a label. */
        FIRST,
        /** They all count, and may serve other such fields too. */
        ALL
    }

    public static Field of(String name, String... aliases) {
        List<String> headers =
                Stream.concat(Stream.of(name), Stream.of(aliases)).toList();
        return new Field(name, headers, NOTHING, NOTHING, values -> true, values -> false, Rivals.ASK);
    }

    /** Patterns are tried on a header in lower case, with single spaces between its words. */
    public Field telling(String pattern, Predicate<List<String>> suits) {
        return new Field(name, headers, Pattern.compile(pattern), never, suits, label, rivals);
    }

    public Field never(String pattern) {
        return new Field(name, headers, telling, Pattern.compile(pattern), values, label, rivals);
    }

    public Field labelled(Predicate<List<String>> shows) {
        return new Field(name, headers, telling, never, values, shows, rivals);
    }

    public Field ifRivals(Rivals rule) {
        return new Field(name, headers, telling, never, values, label, rule);
    }

    /** Whether at least half of some values, which are in lower case, pass a test. */
    public static Predicate<List<String>> mostly(Predicate<String> test) {
        return values -> 2 * values.stream().filter(test).count() >= values.size();
    }
}
