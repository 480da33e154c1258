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
     * @param meanTime seconds, over the persons who arrived
     * @param stdDevTime the standard deviation of their times
     * @param maxTime seconds until the last of them arrived
     * @param arrived persons who got into a shelter
     * @param stranded persons who got into none
     * @param peakDensity persons a square metre, at the most crowded place and moment
     * @param cut the share of nearest's mean time that is saved; negative if it is slower, and null if nearest takes no time
     * @param assignment the id of its plan, which can be published
     * @param curve the share that has arrived, over time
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

    /**
     * A row of a comparison without its curve, to fit a table.
     *
     * @param compliance the share of parties that follow the plan; null where there is no plan
     * @param meanTime seconds, over the persons who arrived
     * @param stdDevTime the standard deviation of their times
     * @param maxTime seconds until the last of them arrived
     * @param arrived persons who got into a shelter
     * @param stranded persons who got into none
     * @param peakDensity persons a square metre, at the most crowded place and moment
     * @param cut the share of nearest's mean time that is saved
     * @param assignment the id of its plan
     */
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
