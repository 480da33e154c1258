package org.hinan.formats.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.formats.values.Texts;
import org.jspecify.annotations.Nullable;

/** Reads numbers as mappers write them. A value that makes no sense is unknown, and so null. */
public final class Measures {

    private static final double METRES_PER_FOOT = 0.3048;
    private static final double KM_PER_MILE = 1.609344;
    private static final int MAX_VALUE_LENGTH = 255;
    private static final Pattern BETWEEN_VALUES = Pattern.compile(";|(?<=\\d)\\s?[-–~]|,\\s");
    private static final Pattern QUANTITY = Pattern.compile("~?(\\d+(?:[.,]\\d+)?|\\.\\d+)\\s*(.*)");
    private static final Pattern FEET_AND_INCHES = Pattern.compile("(\\d+)'\\s*(\\d+)\"");
    private static final Pattern SLOPE = Pattern.compile("[-+~]?(\\d+(?:[.,]\\d+)?)\\s*(?:%|(°|deg))?");

    /** What the word "steep" is taken to mean. */
    private static final double STEEP_PERCENT = 15;

    private static final Map<String, Double> PLAIN = Map.of("", 1.0);
    private static final Map<String, Double> SPEEDS = Map.of("", 1.0, "km/h", 1.0, "kmh", 1.0, "mph", KM_PER_MILE);
    private static final Map<String, Double> LENGTHS = Map.of(
            "",
            1.0,
            "m",
            1.0,
            "metres",
            1.0,
            "meters",
            1.0,
            "mm",
            0.001,
            "cm",
            0.01,
            "ft",
            METRES_PER_FOOT,
            "feet",
            METRES_PER_FOOT,
            "'",
            METRES_PER_FOOT);

    private Measures() {}

    /** The narrowest of the widths given, which is what must be passed. */
    public static @Nullable Double widthMetres(String value) {
        return lengths(value, RoadTags.MAX_WIDTH_METRES).min(Double::compare).orElse(null);
    }

    /** The greatest of the heights given, which is what can fall. */
    public static @Nullable Double heightMetres(String value) {
        return lengths(value, BuildingTags.MAX_HEIGHT_METRES)
                .max(Double::compare)
                .orElse(null);
    }

    public static @Nullable Double speedKmh(String value) {
        return numbers(value, SPEEDS, RoadTags.MAX_SPEED_KMH)
                .min(Double::compare)
                .orElse(null);
    }

    /** How steep a slope is, up or down, in percent. Zero if that is not known, as for a plain {@code up}. */
    static double inclinePercent(String value) {
        if (value.startsWith("steep")) {
            return STEEP_PERCENT;
        }
        Matcher slope = SLOPE.matcher(Texts.fold(value));
        if (value.length() > MAX_VALUE_LENGTH || !slope.matches()) {
            return 0;
        }
        double number = Double.parseDouble(slope.group(1).replace(',', '.'));
        return slope.group(2) == null ? number : 100 * Math.tan(Math.toRadians(Math.min(number, 89)));
    }

    /** The greatest of the counts given, rounded up. */
    public static @Nullable Integer count(String value, int most) {
        // Nobody gives three decimals of a storey or a person, so that comma groups thousands.
        String ungrouped = value.indexOf(',') < 0 ? value : value.replaceAll(",(?=\\d{3})", "");
        return numbers(ungrouped, PLAIN, most)
                .max(Double::compare)
                .map(count -> (int) Math.ceil(count))
                .orElse(null);
    }

    private static Stream<Double> lengths(String value, double most) {
        Matcher imperial = FEET_AND_INCHES.matcher(value);
        if (imperial.matches()) {
            double feet = Double.parseDouble(imperial.group(1)) + Double.parseDouble(imperial.group(2)) / 12;
            return Stream.of(feet * METRES_PER_FOOT).filter(metres -> metres > 0 && metres <= most);
        }
        return numbers(value, LENGTHS, most);
    }

    private static Stream<Double> numbers(String value, Map<String, Double> units, double most) {
        if (value.isEmpty() || value.length() > MAX_VALUE_LENGTH) {
            return Stream.empty();
        }
        List<Double> numbers = new ArrayList<>();
        for (String part : BETWEEN_VALUES.split(Texts.fold(value), -1)) {
            Matcher quantity = QUANTITY.matcher(part.strip());
            Double unit = quantity.matches() ? units.get(quantity.group(2)) : null;
            if (unit != null) {
                numbers.add(unit * Double.parseDouble(quantity.group(1).replace(',', '.')));
            }
        }
        return numbers.stream().filter(number -> number > 0 && number <= most);
    }
}
