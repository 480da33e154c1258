package org.hinan.formats.values;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people type them. The text has been through {@link Texts#fold}, and null means that it is none. */
public final class Numbers {

    private static final int MAX_LENGTH = 64;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,3})?");

    /** A lone point or comma before three digits is left out, since it may be a decimal mark. */
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(?:([ '’])\\d{3}(?:\\1\\d{3})*(?:[.,]\\d+)?|([.,])\\d{3}(?:(?:\\2\\d{3})+|(?:\\2\\d{3})*(?!\\2)[.,]\\d+))");

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern MYRIADS = Pattern.compile("(\\d{1,4}(?:\\.\\d{1,4})?)[万만](\\d{0,4})");
    private static final Pattern ANGLE = Pattern.compile(
            "([-nsew]|北緯|東経)? ?([\\d.,]+) ?(?:[°度o] ?(?:([\\d.,]+) ?['′’分] ?(?:([\\d.,]+) ?(?:[\"”秒]|′′|'')?)?)?)? ?([nsew])?");
    private static final Pattern UNKNOWN =
            Pattern.compile("[-‐–—―−ー?*]+|#?n/?a|null|none|unknown|tbd|不明|未定|未設定|未算定|なし|미상|없음");

    private Numbers() {}

    /** Whether a cell is a way of saying that there is no value. */
    public static boolean isUnknown(String text) {
        return UNKNOWN.matcher(text).matches();
    }

    /** Whether any text, folded or not, is a plain number. */
    public static boolean isNumber(String text) {
        return text.length() <= MAX_LENGTH && decimal(Texts.fold(text)) != null;
    }

    public static boolean isCoordinate(String text) {
        return isUnknown(text) || coordinate(text) != null;
    }

    /** A number with a decimal point or a decimal comma, and perhaps its digits in groups. */
    public static @Nullable Double decimal(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        String digits = text.replace('\u2212', '-');
        if (!DECIMAL.matcher(digits).matches()) {
            Matcher grouped = GROUPED.matcher(digits);
            if (!grouped.matches()) {
                return null;
            }
            digits = digits.replace(requireNonNullElse(grouped.group(1), grouped.group(2)), "");
        }
        return Double.valueOf(digits.replace(',', '.'));
    }

    /** A number of things. The decimal mark before three digits is refused, since whoever typed it may have meant thousands. */
    public static @Nullable Double amount(String text, boolean decimalComma) {
        Matcher thousands = THOUSANDS.matcher(text);
        if (thousands.matches()) {
            return thousands.group(1).equals(decimalComma ? "." : ",")
                    ? Double.valueOf(text.replace(thousands.group(1), ""))
                    : null;
        }
        Matcher myriads = MYRIADS.matcher(text);
        if (myriads.matches()) {
            return Math.rint(Double.parseDouble(myriads.group(1)) * 10_000) + Integer.parseInt("0" + myriads.group(2));
        }
        return decimal(text);
    }

    /** A decimal, or an angle such as 35°41'22.2"N or 北緯35度41分22.2秒. */
    public static @Nullable Double coordinate(String text) {
        Double plain = decimal(text);
        if (plain != null || text.length() > MAX_LENGTH) {
            return plain;
        }
        Matcher angle = ANGLE.matcher(text);
        if (!angle.matches() || (angle.group(1) != null && angle.group(5) != null)) {
            return null;
        }
        Double degrees = decimal(angle.group(2));
        Double minutes = decimal(requireNonNullElse(angle.group(3), "0"));
        Double seconds = decimal(requireNonNullElse(angle.group(4), "0"));
        if (degrees == null || minutes == null || seconds == null || minutes >= 60 || seconds >= 60) {
            return null;
        }
        String side = requireNonNullElse(angle.group(1), requireNonNullElse(angle.group(5), "n"));
        return ("-sw".contains(side) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
    }
}
