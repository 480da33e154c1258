package org.hinan.shelter.congestion;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.crowd.JamLog;
import org.hinan.shelter.crowd.Way;
import org.jspecify.annotations.Nullable;

/**
 * Chooses shelters and streets together, for the least total time in the crowd simulation. It is a search, and proves
 * nothing, but it returns the best plan that it simulated, and it simulates every plan that it is given to start from.
 *
 * <p>Parties choose one at a time, each against a timetable of all the others. A party pays its own time, a {@link
 * Tolls toll} for the delay that it brings to others, and the {@link SeatPrices price} of its seat. Each round lets a
 * shrinking share choose again. Once everyone has chosen, each round ends with a simulation, which corrects the timetable
 * and shows the links that jam. In all, that is about three searches for each party and {@value #ROUNDS} simulations.
 */
public final class CongestionAware {
    private static final int ROUNDS = 36;
    private static final double FIRST_SHARE = 0.2;
    private static final double LAST_SHARE = 0.02;

    /** A small crowd can afford that more of it chooses in each round. */
    private static final int FEWEST_CHOOSERS = 200;

    /** The share of those who met a jam that chooses again out of turn. */
    private static final double HELD_UP_SHARE = 0.15;

    private static final double FIRST_SPARE_SEATS = 0.03;
    private static final double LAST_SPARE_SEATS = 0.003;

    /** Where the crowd costs less than this share of the time, there is nothing worth gaining. */
    private static final double NEGLIGIBLE = 0.001;

    private final CrowdProblem problem;
    private final Rehearsal rehearsal;
    private final Random random;
    private final Deadline deadline;

    private CongestionAware(CrowdProblem problem, long seed, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        rehearsal = new Rehearsal(problem.crowd(), problem.riskPenalty());
        random = new Random(seed);
    }

    /**
     * When the deadline passes, it simulates the plan that it has come to, and stops.
     */
    public static Trial solve(Starts from, long seed, Deadline deadline, Progress progress) {
        CongestionAware search = new CongestionAware(from.problem(), seed, deadline);
        List<@Nullable Way[]> starts = from.plans();
        Rehearsal.Report first = search.rehearsal.of(starts.get(0), progress.part(0, 0.05));
        double lostSeconds = first.jams().links().stream()
                .mapToDouble(JamLog.LinkLog::lostSeconds)
                .sum();
        Trial best = first.trial();
        for (@Nullable Way[] other : starts.subList(1, starts.size())) {
            best = best.better(
                    search.rehearsal.of(other, progress.part(0.05, 0.1)).trial());
        }
        if (best.seated() == 0 || lostSeconds <= NEGLIGIBLE * first.trial().totalCost()) {
            return best;
        }
        return search.improve(starts.get(0), best, progress.part(0.1, 1));
    }

    private Trial improve(@Nullable Way[] start, Trial known, Progress progress) {
        int[] order = IntArrays.shuffle(
                IntStream.range(0, start.length)
                        .filter(party -> start[party] != null)
                        .toArray(),
                random);
        double meanWalk = Arrays.stream(order)
                .mapToDouble(party ->
                        requireNonNull(start[party]).metres() / problem.crowd().speeds()[party])
                .average()
                .orElse(0);
        Draft draft = new Draft(problem, start, rehearsal, Hedge.floors(problem, meanWalk, progress.part(0, 0)));
        Trial best = known;
        IntList choosers = new IntArrayList();
        long turns = 0;
        for (int round = 0; round < ROUNDS && !deadline.passed(); round++) {
            Progress step = progress.part((double) round / ROUNDS, (round + 1.0) / ROUNDS);
            draft.nextRound(between(FIRST_SPARE_SEATS, LAST_SPARE_SEATS, round));
            double due = Math.max(
                    Math.min(FEWEST_CHOOSERS, order.length), order.length * between(FIRST_SHARE, LAST_SHARE, round));
            for (int count = 0; count < due; count++) {
                choosers.add(order[(int) (turns++ % order.length)]);
            }
            for (int index = 0; index < choosers.size() && !deadline.passed(); index++) {
                step.report(0.7 * index / choosers.size());
                draft.reconsider(choosers.getInt(index));
            }
            choosers.clear();
            if (turns >= order.length || deadline.passed()) {
                Rehearsal.Report report = rehearsal.of(draft.ways(), step.part(0.7, 1));
                best = best.better(report.trial());
                draft.learn(report)
                        .intStream()
                        .filter(party -> random.nextDouble() < HELD_UP_SHARE)
                        .forEach(choosers::add);
            }
        }
        return best;
    }

    /** Goes from one value to another over the rounds, by equal ratios. */
    private static double between(double first, double last, int round) {
        return first * StrictMath.pow(last / first, round / (ROUNDS - 1.0));
    }
}
