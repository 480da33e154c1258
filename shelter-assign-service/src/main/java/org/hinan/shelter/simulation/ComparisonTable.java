package org.hinan.shelter.simulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.platform.json.Round;
import org.hinan.shelter.crowd.Outcome;
import org.hinan.shelter.crowd.Strategy;
import org.jspecify.annotations.Nullable;

/** Simulates one crowd under one strategy after another, and keeps a row for each. */
final class ComparisonTable {

    private final Evacuation evacuation;
    private final List<ComparisonReport.ComparisonRow> rows = new ArrayList<>();
    private final Set<String> warnings;
    private double nearestSeconds;

    ComparisonTable(Evacuation evacuation) {
        this.evacuation = evacuation;
        warnings = new LinkedHashSet<>(Caveats.warnings(evacuation));
    }

    /** Nearest must come first. Any other that runs out of time is left out with a warning, so the rest are not lost. */
    void add(
            ComparedMethod method,
            @Nullable Double compliance,
            @Nullable String assignment,
            Function<Progress, Strategy> strategy,
            Progress progress) {
        String label = Words.of(method) + (compliance == null ? "" : " at compliance " + Check.plain(compliance));
        Evacuation.Run run;
        try {
            run = evacuation.run(strategy, progress);
        } catch (Evacuation.OutOfTime late) {
            if (method == ComparedMethod.NEAREST) {
                throw late.refusal();
            }
            warnings.add(label + " is left out, because its simulation did not end in time. Raise 'timeLimit'.");
            return;
        }
        Outcome outcome = run.outcome();
        if (method == ComparedMethod.NEAREST) {
            nearestSeconds = outcome.meanSeconds();
        }
        warnings.addAll(Caveats.warnings(run.recording()));
        if (outcome.stranded() > 0) {
            warnings.add("Times leave out the stranded, so a row that strands more people can look faster.");
        }
        if (outcome.outOfTime() > 0) {
            warn(label, Caveats.warnings(outcome));
        }
        rows.add(new ComparisonReport.ComparisonRow(
                method,
                compliance,
                Round.seconds(outcome.meanSeconds()),
                Round.seconds(outcome.stdDevSeconds()),
                Round.seconds(outcome.maxSeconds()),
                outcome.arrived(),
                outcome.stranded(),
                outcome.turnedAway(),
                run.recording().peakDensity(),
                nearestSeconds == 0 ? null : Round.fine(1 - outcome.meanSeconds() / nearestSeconds),
                assignment,
                ArrivalShare.curveOf(outcome)));
    }

    void warn(String label, List<String> notes) {
        notes.forEach(note -> warnings.add(label + ": " + note));
    }

    List<ComparisonReport.ComparisonRow> rows() {
        return rows;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
