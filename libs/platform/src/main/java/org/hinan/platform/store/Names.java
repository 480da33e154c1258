package org.hinan.platform.store;

import java.util.regex.Pattern;
import org.hinan.platform.problem.ApiException;

/** The rule for the ids that users choose, which must be safe in a path and in a file name. */
public final class Names {

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Names() {}

    public static void requireId(String what, String id) {
        if (!ID.matcher(id).matches()) {
            throw ApiException.badRequest(
                    "'%s' cannot be the id of %s. Use up to 64 letters, digits, '.', '_' and '-', starting with a letter or digit."
                            .formatted(id, what));
        }
    }
}
