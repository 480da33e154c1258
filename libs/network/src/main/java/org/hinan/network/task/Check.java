package org.hinan.network.task;

import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Checks of single input values. Each takes an absent optional value as fine, and names the field when it fails. */
public final class Check {

    private Check() {}

    /** Requires a number from {@code least} to {@code most}, both included. NaN fails. */
    public static void range(String field, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new BadInputException("'%s' is %s. Give a number from %s to %s."
                    .formatted(field, plain(value.doubleValue()), plain(least), plain(most)));
        }
    }

    /** Requires a number above zero and no more than {@code most}. */
    public static void positive(String field, @Nullable Number value, double most) {
        if (value != null && !(value.doubleValue() > 0 && value.doubleValue() <= most)) {
            throw new BadInputException("'%s' is %s. Give a number above 0, up to %s."
                    .formatted(field, plain(value.doubleValue()), plain(most)));
        }
    }

    /** Requires a list of {@code least} to {@code most} entries. */
    public static void size(String field, @Nullable Collection<?> values, int least, int most) {
        if (values != null && (values.size() < least || values.size() > most)) {
            throw new BadInputException(
                    "'%s' has %d entries. Give from %d to %d.".formatted(field, values.size(), least, most));
        }
    }

    /** Requires text that is not blank, has at most {@code most} characters, and that a database can store. */
    public static void text(String field, @Nullable String value, int most) {
        if (value != null && (value.isBlank() || value.length() > most)) {
            throw new BadInputException("'%s' must have from 1 to %d characters.".formatted(field, most));
        }
        if (value != null && value.indexOf(0) >= 0) {
            throw new BadInputException("'%s' holds a NUL character. Remove it.".formatted(field));
        }
    }

    /** A number as a person would write it: no exponent at everyday sizes, and no trailing zeros. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e16 || (value != 0 && Math.abs(value) < 1e-9)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
