package org.hinan.shelter.feasibility;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Ward;

/**
 * Looks for any one valid plan. That is NP-hard, as bin packing is, so the search has a budget and may end undecided. It
 * first lets each district have only its nearest shelters, which keeps the formula small and the plan short.
 */
public final class PlanFinder {
    private static final int NARROW_CONFLICTS = 2_000;
    private static final int USUAL_CONFLICTS = 10_000;
    private static final int MOST_CONFLICTS = 1_000_000;

    private final Deadline deadline;
    private final Progress progress;

    public PlanFinder(Deadline deadline, Progress progress) {
        this.deadline = deadline;
        this.progress = progress;
    }

    /** A short search, for one of many questions. */
    public Finding find(Options options) {
        return find(options, USUAL_CONFLICTS);
    }

    /** A long search. */
    public Finding insist(Options options) {
        return find(options, MOST_CONFLICTS);
    }

    private Finding find(Options options, int conflicts) {
        if (options.withoutAny().length > 0 || Shortage.find(options).isPresent()) {
            return Finding.NONE;
        }
        int[][] ranks = IntStream.range(0, options.ward().districts())
                .mapToObj(district -> ranks(options, district))
                .toArray(int[][]::new);
        int widest = Stream.of(ranks).flatMapToInt(IntStream::of).max().orElse(0) + 1;
        for (int width = 1; width < widest && !deadline.passed(); width *= 2) {
            int most = width;
            Options near = options.only((district, shelter) -> ranks[district][shelter] < most);
            Finding finding = near.withoutAny().length > 0 ? Finding.NONE : solve(near, NARROW_CONFLICTS);
            if (finding.plan().isPresent()) {
                return finding;
            }
        }
        return solve(options, conflicts);
    }

    /** By shelter, how many of a district's options come before it. Districts break ties differently, so that they spread. */
    private static int[] ranks(Options options, int district) {
        Ward ward = options.ward();
        int[] shelters = options.sheltersOf(district);
        IntArrays.quickSort(shelters, (a, b) -> {
            int byMetres = Double.compare(ward.metres(district, a), ward.metres(district, b));
            return byMetres != 0
                    ? byMetres
                    : Integer.compare((a + district) % ward.shelters(), (b + district) % ward.shelters());
        });
        int[] ranks = new int[ward.shelters()];
        for (int rank = 0; rank < shelters.length; rank++) {
            ranks[shelters[rank]] = rank;
        }
        return ranks;
    }

    private Finding solve(Options options, int conflicts) {
        if (!Formula.isSmallEnough(options)) {
            return Finding.UNKNOWN;
        }
        Formula formula = new Formula(options);
        List<Integer> all =
                IntStream.range(0, options.ward().districts()).boxed().toList();
        return switch (formula.seat(all, conflicts, deadline, progress)) {
            case POSSIBLE -> Finding.of(formula.plan());
            case IMPOSSIBLE -> Finding.NONE;
            case UNKNOWN -> Finding.UNKNOWN;
        };
    }
}
