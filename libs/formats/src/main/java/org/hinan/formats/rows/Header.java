package org.hinan.formats.rows;

import java.util.List;
import java.util.regex.Pattern;
import org.hinan.formats.values.Texts;

/**
 * A header in the forms that are compared.
 *
 * @param words in lower case, with single spaces between them
 * @param key with no spacing or punctuation
 * @param bareKey the key without what is in brackets, or the path of a nested property
 */
record Header(String text, String words, String key, String bareKey) {

    /** A shapefile cuts its headers to this length. */
    private static final int CUT_LENGTH = 10;

    private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern SPACING = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WRAP = Pattern.compile("(?<=\\P{ASCII}) (?=\\P{ASCII})");
    private static final Pattern ASIDES =
            Pattern.compile("[(\\[【〔<].*?([)\\]】〕>]|$)|※.*|^[^(]*\\.(?=\\p{L})", Pattern.DOTALL);

    /** How well a header suits a field, the best first. */
    enum Fit {
        EXACT,
        BARE,
        TELLING,
        NONE
    }

    static Header of(String text) {
        String spaced =
                SPACING.matcher(Texts.fold(HUMP.matcher(text).replaceAll(" "))).replaceAll(" ");
        String bare = ASIDES.matcher(Texts.fold(text)).replaceAll("");
        return new Header(text, WRAP.matcher(spaced.strip()).replaceAll(""), keyOf(text), keyOf(bare));
    }

    static String keyOf(String text) {
        return SPACING.matcher(Texts.fold(text)).replaceAll("");
    }

    /** The aliases are the keys of the field's own headers. */
    Fit fit(Field field, List<String> aliases) {
        if (field.never().matcher(words).find()) {
            return Fit.NONE;
        }
        if (aliases.contains(key)) {
            return Fit.EXACT;
        }
        if (aliases.contains(bareKey)) {
            return Fit.BARE;
        }
        boolean cut = text.length() == CUT_LENGTH
                && key.length() > CUT_LENGTH / 2
                && aliases.stream().anyMatch(alias -> alias.startsWith(key));
        return cut
                        || field.telling().matcher(words).find()
                        || field.telling().matcher(bareKey).find()
                ? Fit.TELLING
                : Fit.NONE;
    }
}
