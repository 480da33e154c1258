package org.hinan.route.search;

/** Anything with a length and a risk to weigh against each other. */
public interface Trade {
    double length();

    double risk();

    /** Whether it keeps to a limit, allowing for {@link Rounding}. */
    default boolean fits(double maxLength) {
        return length() <= Rounding.above(maxLength);
    }
}
