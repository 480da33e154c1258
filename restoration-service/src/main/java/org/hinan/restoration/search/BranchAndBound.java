package org.hinan.restoration.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Timeline;

/**
 * Finds the best schedule, and proves it.
 *
 * <p>No repair gains by being put off, so a best schedule starts each one as soon as its crew is free and the way is open. The
 * search builds those schedules by adding repairs in the order in which they start. It cuts a branch by two rules:
 *
 * <ul>
 *   <li><b>Bound.</b> Accessibility never falls as more is repaired. So the loss is at least what it would be if every site that
 *       is left ended on the first day on which some crew could end it, as if each had a crew to itself.
 *   <li><b>Repeat.</b> Two branches that have the same sites done, and the same crews as far from the ends of the same sites,
 *       have the same futures. Only the one that has lost less goes on.
 * </ul>
 *
 * The time grows exponentially with the sites that matter.
 */
final class BranchAndBound {
    /** A branch must promise to be better by this share, so that rounding does not reopen equal schedules. */
    private static final double ROUNDING = 1e-10;

    /** Of the situations that are remembered, in longs. */
    private static final int MAX_REMEMBERED = 6_000_000;

    private static final int NODES_BETWEEN_CHECKS = 64;

    private final Incumbent incumbent;
    private final RestorationModel model;

    /** Those that matter, with the ones under way. A site's bit is its place here. */
    private final int[] sites;

    private final Losses losses;
    private final Timeline[] timelines;
    private final int[] twinBefore;
    private final Object2DoubleOpenHashMap<LongArrayList> lossOfSituation = new Object2DoubleOpenHashMap<>();
    private final double[] ends;
    private final int[] byEnd;
    private final boolean[] active;
    private final long mostSteps;
    private final Deadline deadline;
    private final Progress progress;
    private long nodes;
    private boolean stopped;

    /** The repair that was added last. The next starts no sooner, and on the same day only with a crew after {@code crew}. */
    private record Last(double startDay, int crew) {}

    private BranchAndBound(Incumbent incumbent, int[] sites, long mostSteps, Deadline deadline, Progress progress) {
        this.incumbent = incumbent;
        this.sites = sites;
        this.mostSteps = mostSteps;
        this.deadline = deadline;
        this.progress = progress;
        model = incumbent.model();
        losses = new Losses(model, sites);
        timelines = Stream.generate(model::newTimeline).limit(sites.length + 1L).toArray(Timeline[]::new);
        twinBefore = IntStream.range(0, model.crewCount()).map(this::twinBefore).toArray();
        lossOfSituation.defaultReturnValue(Double.POSITIVE_INFINITY);
        ends = new double[sites.length];
        byEnd = IntStream.range(0, sites.length).toArray();
        active = new boolean[model.crewCount()];
    }

    /** Improves an incumbent, and returns whether it is then proved best. It gives up at the deadline, or after so many steps. */
    static boolean prove(Incumbent incumbent, long mostSteps, Deadline deadline, Progress progress) {
        RestorationModel model = incumbent.model();
        int[] sites = IntStream.range(0, model.problem().sites().size())
                .filter(model::matters)
                .toArray();
        if (sites.length > Losses.MAX_SITES) {
            return false;
        }
        BranchAndBound search = new BranchAndBound(incumbent, sites, mostSteps, deadline, progress);
        search.branch(0, new Last(model.problem().today(), Timeline.NOBODY));
        return !search.stopped;
    }

    /** The nearest earlier crew with the same depot and the same days for every site, or none. */
    private int twinBefore(int crew) {
        RestorationProblem problem = model.problem();
        for (int other = crew - 1; other >= 0; other--) {
            int candidate = other;
            if (problem.crews()
                            .get(crew)
                            .depot()
                            .equals(problem.crews().get(other).depot())
                    && IntStream.of(sites)
                            .allMatch(site -> problem.days(crew, site) == problem.days(candidate, site))) {
                return other;
            }
        }
        return Timeline.NOBODY;
    }

    private void branch(int depth, Last last) {
        Timeline timeline = timelines[depth];
        if (mustStop() || !isPromising(timeline, last)) {
            return;
        }
        boolean complete = true;
        for (int site : sites) {
            complete &= timeline.has(site);
            for (int crew = 0; crew < active.length && !timeline.has(site) && !stopped; crew++) {
                double start = timeline.startDay(crew, site);
                if (Double.isFinite(start) && follows(last, start, crew) && !hasFreeTwin(timeline, last, crew, start)) {
                    timelines[depth + 1].copyFrom(timeline);
                    timelines[depth + 1].add(crew, site);
                    // A repair of no days may open the way for any crew on that same day.
                    branch(depth + 1, new Last(start, model.problem().days(crew, site) > 0 ? crew : Timeline.NOBODY));
                }
            }
        }
        if (complete) {
            incumbent.score(timeline.workList());
        }
    }

    private static boolean follows(Last last, double start, int crew) {
        return start > last.startDay() || (start == last.startDay() && crew > last.crew());
    }

    /** Of twins that are free on the same day, the first stands for all. */
    private boolean hasFreeTwin(Timeline timeline, Last last, int crew, double start) {
        int twin = twinBefore[crew];
        return twin != Timeline.NOBODY
                && timeline.freeDay(twin) == timeline.freeDay(crew)
                && follows(last, start, twin);
    }

    private boolean mustStop() {
        if (nodes++ % NODES_BETWEEN_CHECKS == 0) {
            long steps = nodes + losses.computed() * sites.length;
            progress.report((double) steps / mostSteps);
            stopped |= steps > mostSteps || deadline.passed();
        }
        return stopped;
    }

    private boolean isPromising(Timeline timeline, Last last) {
        if (!boundEnds(timeline, last)) {
            return false;
        }
        IntArrays.mergeSort(byEnd, (a, b) -> Double.compare(ends[a], ends[b]));
        double bound = 0;
        double lostSoFar = 0;
        double day = model.problem().today();
        long repaired = 0;
        for (int bit : byEnd) {
            double loss = ends[bit] > day ? losses.after(repaired) : 0;
            bound += loss * (ends[bit] - day);
            lostSoFar += loss * Math.max(0, Math.min(ends[bit], last.startDay()) - day);
            day = ends[bit];
            repaired |= 1L << bit;
        }
        return bound < incumbent.objective() * (1 - ROUNDING) && isBestWayTo(situation(timeline, last), lostSoFar);
    }

    /** Fills {@link #ends} with the earliest end of each site. Returns false if one can no longer be done. */
    private boolean boundEnds(Timeline timeline, Last last) {
        for (int crew = 0; crew < active.length; crew++) {
            // A crew that has let its turn pass, and waits for no road, has stopped for good.
            active[crew] = false;
            for (int bit = 0; bit < sites.length && !active[crew]; bit++) {
                int site = sites[bit];
                active[crew] = !timeline.has(site)
                        && model.problem().sites().get(site).suits(crew)
                        && follows(last, timeline.startDay(crew, site), crew);
            }
        }
        for (int bit = 0; bit < sites.length; bit++) {
            double end = timeline.endDay(sites[bit]);
            for (int crew = 0; crew < active.length && !timeline.has(sites[bit]); crew++) {
                if (active[crew]) {
                    end = Math.min(
                            end,
                            Math.max(timeline.freeDay(crew), last.startDay())
                                    + model.problem().days(crew, sites[bit]));
                }
            }
            ends[bit] = end;
            if (Double.isInfinite(end)) {
                return false;
            }
        }
        return true;
    }

    /** All that the rest of a schedule depends on, in days from the last start. Anything earlier than that is just "past". */
    private LongArrayList situation(Timeline timeline, Last last) {
        LongArrayList situation = LongArrayList.of(0, last.crew());
        for (int crew = 0; crew < active.length; crew++) {
            double wait = timeline.freeDay(crew) - last.startDay();
            situation.add(wait < 0 ? -1 : Double.doubleToLongBits(wait));
        }
        for (int bit = 0; bit < sites.length; bit++) {
            double wait = timeline.endDay(sites[bit]) - last.startDay();
            if (wait < 0) {
                situation.set(0, situation.getLong(0) | 1L << bit);
            } else if (Double.isFinite(wait)) {
                situation.add(bit);
                situation.add(Double.doubleToLongBits(wait));
            }
        }
        return situation;
    }

    private boolean isBestWayTo(LongArrayList situation, double lost) {
        double known = lossOfSituation.getDouble(situation);
        if (lost < known
                && (Double.isFinite(known)
                        || (long) lossOfSituation.size() * (situation.size() + 12) < MAX_REMEMBERED)) {
            lossOfSituation.put(situation, lost);
        }
        return lost < known;
    }
}
