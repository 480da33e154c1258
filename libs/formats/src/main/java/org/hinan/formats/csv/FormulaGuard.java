package org.hinan.formats.csv;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running text as a formula. */
final class FormulaGuard {

    private static final Pattern RISKY = Pattern.compile("'*+(?:[\\t\\r\\n]|[\\s\u3000]*+[=+\\-@＝＋－＠])");

    private FormulaGuard() {}

    static String add(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Undoes {@link #add}, so that an export loads again as it was. */
    static String remove(String text) {
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
