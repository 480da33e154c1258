package org.hinan.bench.harness;

import java.util.function.DoublePredicate;

/** What a figure has to be. */
public record Target(String text, DoublePredicate holds) {

    /** For a figure that is only reported. */
    public static final Target NONE = new Target("", value -> true);

    public static Target atMost(double most) {
        return new Target("<= " + Elapsed.rounded(most), value -> value <= most);
    }

    public static Target atLeast(double least) {
        return new Target(">= " + Elapsed.rounded(least), value -> value >= least);
    }
}
