package org.hinan.restoration.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;

/**
 * Turns work lists into schedules, and scores them.
 *
 * <p>Accessibility K is the mean of max(0, horizon − trip time) over the trips between places. The objective, to be minimised,
 * sums each repair's gain in K times the days until it ends.
 *
 * <p>The network is reduced once to k key nodes (the places, and the ends of damaged links) by k Dijkstra searches. After that
 * a schedule of s sites costs O(s·k²) at worst, whatever the size of the network. Not thread-safe.
 */
public final class RestorationModel {
    private final RestorationProblem problem;
    private final Islands islands;
    private final Workload workload;
    private final Usage usage;
    private final BitSet relevant;
    private final TravelTimes times;
    private final Timeline atFirst;
    private final Timeline played;

    public RestorationModel(RestorationProblem problem, Progress progress) {
        this.problem = problem;
        islands = new Islands(problem);
        workload = new Workload(problem, islands, progress);
        int[] planned = workload.plannedSites();
        KeyTimes keys = KeyTimes.measure(problem, planned, progress.part(0, 0.9));
        usage = new Usage(problem, keys, planned, progress.part(0.9, 1));
        relevant = Relevance.of(problem, planned, usage, islands);
        times = new TravelTimes(
                problem,
                keys.only(problem, IntStream.of(planned).filter(usage::canHelp).toArray()),
                false);
        atFirst = newTimeline();
        played = newTimeline();
    }

    private RestorationModel(RestorationProblem problem, RestorationModel measured) {
        this.problem = problem;
        islands = new Islands(problem);
        workload = new Workload(problem, islands, Progress.NONE);
        usage = measured.usage;
        relevant = measured.relevant;
        times = measured.times;
        atFirst = newTimeline();
        played = newTimeline();
    }

    /** The model with one more crew like a given one. It opens no new site, so the two share their measurements. */
    public RestorationModel withCrewLike(int crew) {
        return new RestorationModel(problem.withCrewLike(crew), this);
    }

    public RestorationProblem problem() {
        return problem;
    }

    public int crewCount() {
        return problem.crews().size();
    }

    /** The sites that a schedule must place: all but those that are under way, and the {@link #unplannedSites}. */
    public int[] openSites() {
        return IntStream.of(workload.plannedSites())
                .filter(site -> !atFirst.has(site))
                .toArray();
    }

    /** Whether a site's place in a schedule can change the objective. A list of the open sites that can is scored as if the rest came last. */
    public boolean matters(int site) {
        return relevant.get(site);
    }

    public List<UnplannedSite> unplannedSites() {
        return workload.unplannedSites();
    }

    public Usage usage() {
        return usage;
    }

    /** The times before any repair. They are this model's own, and scoring a schedule resets them. */
    public TravelTimes freshTimes() {
        times.reset();
        return times;
    }

    /** A timeline of just the work that is under way. */
    public Timeline newTimeline() {
        return new Timeline(problem, islands);
    }

    /** The timeline that a list stands for. It is overwritten by the next call. */
    public Timeline play(WorkList list) {
        played.copyFrom(atFirst);
        Dispatch.play(list, workload, played);
        return played;
    }

    public double objective(Timeline timeline) {
        times.reset();
        double objective = 0;
        for (int site : timeline.byEnd()) {
            objective += times.repair(site) * (timeline.endDay(site) - problem.today());
        }
        return objective;
    }

    /** A timeline with all its figures. */
    public Schedule schedule(Timeline timeline) {
        double accessibility = freshTimes().accessibility();
        double objective = 0;
        double day = problem.today();
        List<RecoveryPoint> recovery = new ArrayList<>();
        List<Repair> repairs = new ArrayList<>();
        for (int site : timeline.byEnd()) {
            if (timeline.endDay(site) > day) {
                recovery.add(new RecoveryPoint(day, accessibility));
                day = timeline.endDay(site);
            }
            double gain = times.repair(site);
            accessibility += gain;
            objective += gain * (day - problem.today());
            repairs.add(timeline.repairOf(site));
        }
        recovery.add(new RecoveryPoint(day, accessibility));
        repairs.sort(Comparator.comparingDouble(Repair::startDay)
                .thenComparingInt(Repair::crew)
                .thenComparingDouble(Repair::endDay));
        return new Schedule(
                List.copyOf(repairs),
                objective,
                day,
                List.copyOf(recovery),
                Reconnection.days(problem, islands, timeline));
    }
}
