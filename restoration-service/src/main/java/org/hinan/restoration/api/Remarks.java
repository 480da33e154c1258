package org.hinan.restoration.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The assumptions and warnings of one result. Each sentence appears once. */
final class Remarks {
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
