package org.hinan.restoration.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinan.restoration.genetic.Chromosome;
import org.hinan.restoration.genetic.SearchSpace;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Timeline;
import org.hinan.restoration.model.WorkList;

/** Scores work lists for any search, counts them, and remembers the best, so that there is a schedule to give at any time. */
public final class Incumbent {
    private final RestorationModel model;
    private WorkList best = WorkList.forAnyCrew(new int[0]);
    private double objective = Double.POSITIVE_INFINITY;
    private int evaluations;

    public Incumbent(RestorationModel model) {
        this.model = model;
    }

    public RestorationModel model() {
        return model;
    }

    /** A list's objective. It must hold every open site that matters. */
    public double score(WorkList list) {
        Timeline timeline = model.play(list);
        double scored = model.objective(timeline);
        evaluations++;
        if (scored < objective) {
            objective = scored;
            best = timeline.workList();
        }
        return scored;
    }

    /** The search for an order of some sites, and a crew for each. */
    public SearchSpace withCrews(int[] sites) {
        return new SearchSpace(
                sites.length,
                model.crewCount(),
                chromosome -> score(new WorkList(chromosome.crews(), sitesOf(chromosome, sites))));
    }

    /** The search for an order alone, in which each site goes to the crew that would end it soonest. */
    SearchSpace orderAlone(int[] sites) {
        return new SearchSpace(sites.length, 1, chromosome -> score(WorkList.forAnyCrew(sitesOf(chromosome, sites))));
    }

    private static int[] sitesOf(Chromosome chromosome, int[] sites) {
        int[] listed = new int[sites.length];
        Arrays.setAll(listed, position -> sites[chromosome.order()[position]]);
        return listed;
    }

    /** Infinite until a list has been scored. */
    public double objective() {
        return objective;
    }

    public int evaluations() {
        return evaluations;
    }

    WorkList list() {
        return best;
    }

    /** The best list's schedule, with the sites that it lacks at the end. */
    public Schedule schedule() {
        return completed(best);
    }

    /**
     * The same, with the work that ends after the last gain shared out anew, quickest first. The objective is blind to that
     * work, so a search may have left it all to one crew.
     */
    public Schedule levelled() {
        Schedule plain = schedule();
        double full = plain.recovery().get(plain.recovery().size() - 1).accessibility();
        double recovered = plain.recovery().stream()
                .filter(point -> point.accessibility() >= full - 1e-12 * full)
                .findFirst()
                .orElseThrow()
                .day();
        Timeline timeline = model.play(best);
        Schedule levelled = completed(best.only(site -> timeline.endDay(site) <= recovered));
        return levelled.objective() <= plain.objective() * (1 + 1e-12)
                        && levelled.makespanDays() <= plain.makespanDays()
                ? levelled
                : plain;
    }

    private Schedule completed(WorkList list) {
        IntSet listed = new IntOpenHashSet(list.sites());
        int[] rest = IntStream.of(model.openSites())
                .filter(site -> !listed.contains(site))
                .toArray();
        IntArrays.stableSort(rest, (a, b) -> Double.compare(leastDays(model, a), leastDays(model, b)));
        return model.schedule(model.play(list.followedBy(WorkList.forAnyCrew(rest))));
    }

    /** The days that the quickest crew needs for a site. */
    static double leastDays(RestorationModel model, int site) {
        return DoubleStream.of(model.problem().sites().get(site).repairDays())
                .min()
                .orElseThrow();
    }
}
