package org.hinan.formats.values;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a file's text fit to store and to quote in a message. */
public final class Texts {

    public static final int MAX_ID_LENGTH = 200;
    public static final int MAX_NAME_LENGTH = 500;

    private static final int MAX_QUOTE_LENGTH = 60;
    private static final int MAX_QUOTES = 40;

    private Texts() {}

    /** The text without invisible marks or space at its ends, or null if nothing is left. */
    public static @Nullable String clean(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String cleaned = text.replace("\0", "")
                .replace("\u001a", "")
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .replace('\u00a0', ' ')
                .strip();
        return cleaned.isEmpty() ? null : cleaned;
    }

    /** Clean text, cut to the length of a name. */
    public static @Nullable String name(@Nullable String text) {
        String cleaned = clean(text);
        return cleaned == null ? null : cut(cleaned, MAX_NAME_LENGTH);
    }

    /** At most so many characters, never ending in half of a surrogate pair. */
    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    /** Lower case, with full-width letters and digits made plain. */
    public static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public static String quote(String text) {
        String shown = cut(text, MAX_QUOTE_LENGTH).replaceAll("\\p{Cntrl}", " ");
        return "'" + shown + (text.length() > MAX_QUOTE_LENGTH ? "…'" : "'");
    }

    public static String quoteAll(List<String> texts) {
        String shown = texts.stream().limit(MAX_QUOTES).map(Texts::quote).collect(Collectors.joining(", "));
        return texts.size() > MAX_QUOTES ? "%s and %d more".formatted(shown, texts.size() - MAX_QUOTES) : shown;
    }
}
