package org.hinan.formats.source;

import org.hinan.formats.values.Texts;

/** Compares the name of a layer with what the user typed. */
public final class Names {

    private Names() {}

    /** Case and width do not count, and the folders and the extension may be left out. */
    public static boolean matches(String name, String typed) {
        String whole = "/" + Texts.fold(name);
        String wanted = "/" + Texts.fold(typed.strip());
        return whole.endsWith(wanted) || whole.replaceFirst("\\.\\w+$", "").endsWith(wanted);
    }
}
