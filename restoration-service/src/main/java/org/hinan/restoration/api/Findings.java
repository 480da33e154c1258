package org.hinan.restoration.api;

import java.util.List;
import org.hinan.restoration.genetic.Generation;
import org.hinan.restoration.search.ExtraCrew;
import org.jspecify.annotations.Nullable;

/** What a search adds to a schedule. */
record Findings(
        @Nullable String id,
        boolean optimal,
        @Nullable List<ExtraCrew> extraCrews,
        @Nullable List<Generation> history,
        double @Nullable [] draws) {
    /** For the best schedule so far. */
    static final Findings NONE = new Findings(null, false, null, null, null);
}
