package org.hinan.restoration.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.task.Progress;

/**
 * Turns a list of sites with their crews into a schedule, and scores it.
 *
 * <p>Accessibility K is the mean of max(0, horizon − trip time) over pairs of places. The objective, to be minimised,
 * sums each repair's gain in K times the day on which it ends.
 *
 * <p>Every list gives a valid schedule of all the planned sites, by these rules:
 *
 * <ol>
 *   <li>A site listed for a crew that can never do it or reach it goes to one that can.
 *   <li>A free crew takes its first site that it can drive to, or that the work under way will open the road to, in
 *       which case it waits. It passes over sites that lie deeper behind closures, and comes back to them.
 *   <li>If every crew is left waiting for another, sites are handed over: each in turn goes to the quickest free
 *       crew that can start it.
 * </ol>
 *
 * Without depots, each crew simply does its sites in order, with no pause.
 *
 * <p>The network is reduced once to k key nodes (the places, and the ends of damaged links) by k Dijkstra searches.
 * After that a schedule of s sites costs O(s·k²) at worst, whatever the size of the network. Not thread-safe.
 */
public final class RestorationModel {

    private final RestorationProblem problem;
    private final CrewAccess accessAtFirst;
    private final Workload workload;
    private final int[] plannedSites;
    private final TravelTimes times;

    public RestorationModel(RestorationProblem problem, Progress progress) {
        this.problem = problem;
        accessAtFirst = new CrewAccess(problem);
        workload = new Workload(problem, accessAtFirst);
        plannedSites = workload.plannedSites();
        times = new TravelTimes(problem, plannedSites, progress);
    }

    /** How many sites a schedule holds: all but the {@link #unplannedSites}. */
    public int plannedSiteCount() {
        return plannedSites.length;
    }

    public int crewCount() {
        return problem.crews().size();
    }

    public List<UnplannedSite> unplannedSites() {
        return workload.unplannedSites();
    }

    /** The objective of {@link #schedule}, without the rest. */
    public double objective(int[] crews, int[] order) {
        times.reset();
        double objective = 0;
        for (Repair repair : dispatch(crews, order)) {
            objective += times.repair(repair.site()) * repair.endDay();
        }
        return objective;
    }

    /**
     * The schedule that a list stands for.
     *
     * @param crews the crew for each position
     * @param order a permutation of 0 to {@link #plannedSiteCount} − 1, which number the planned sites in the
     *     problem's order
     */
    public Schedule schedule(int[] crews, int[] order) {
        List<Repair> repairs = dispatch(crews, order);
        times.reset();
        double objective = 0;
        double day = 0;
        double accessibility = times.accessibilityAtFirst();
        List<RecoveryPoint> recovery = new ArrayList<>();
        for (Repair repair : repairs) {
            if (repair.endDay() > day) {
                recovery.add(new RecoveryPoint(day, accessibility));
                day = repair.endDay();
            }
            double gain = times.repair(repair.site());
            accessibility += gain;
            objective += gain * day;
        }
        recovery.add(new RecoveryPoint(day, accessibility));
        List<Repair> byStart = repairs.stream()
                .sorted(Comparator.comparingDouble(Repair::startDay).thenComparingInt(Repair::crew))
                .toList();
        return new Schedule(byStart, objective, day, List.copyOf(recovery));
    }

    private List<Repair> dispatch(int[] crews, int[] order) {
        if (crews.length != plannedSites.length || order.length != plannedSites.length) {
            throw new IllegalArgumentException("A schedule needs a position for each planned site");
        }
        int[] sites = new int[order.length];
        boolean[] listed = new boolean[order.length];
        for (int position = 0; position < order.length; position++) {
            if (listed[order[position]]) {
                throw new IllegalArgumentException("Site " + order[position] + " is listed twice");
            }
            listed[order[position]] = true;
            sites[position] = plannedSites[order[position]];
        }
        return new Dispatch(problem, workload, accessAtFirst, crews, sites).run();
    }
}
