package org.hinan.shelter.simulation;

import java.time.Instant;
import java.util.List;
import org.hinan.platform.snapshot.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Methods side by side, each simulated on the same crowd.
 *
 * @param riskPenalty that the plans were made with
 */
record ComparisonReport(
        String id,
        List<ComparisonRow> rows,
        CrowdParameters parameters,
        double riskPenalty,
        Basis basis,
        List<String> assumptions,
        List<String> warnings,
        Instant createdAt) {

    /**
     * One method at one compliance. Counts and means are over persons, and times are seconds, over those who arrived.
     *
     * @param compliance null where there is no plan
     * @param cut the share of nearest's mean time that is saved; negative if it is slower, and null if nearest takes no time
     * @param assignment the id of its plan, which can be published
     */
    record ComparisonRow(
            ComparedMethod method,
            @Nullable Double compliance,
            double meanTime,
            double stdDevTime,
            double maxTime,
            long arrived,
            long stranded,
            long turnedAway,
            double peakDensity,
            @Nullable Double cut,
            @Nullable String assignment,
            List<ArrivalShare> curve) {

        ComparisonLine withoutCurve() {
            return new ComparisonLine(
                    method,
                    compliance,
                    meanTime,
                    stdDevTime,
                    maxTime,
                    arrived,
                    stranded,
                    turnedAway,
                    peakDensity,
                    cut,
                    assignment);
        }
    }

    /** A row of a comparison without its curve, to fit a table. */
    record ComparisonLine(
            ComparedMethod method,
            @Nullable Double compliance,
            double meanTime,
            double stdDevTime,
            double maxTime,
            long arrived,
            long stranded,
            long turnedAway,
            double peakDensity,
            @Nullable Double cut,
            @Nullable String assignment) {}
}
