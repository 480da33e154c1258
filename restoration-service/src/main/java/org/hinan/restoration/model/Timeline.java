package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A schedule in the making, which knows when each crew is free and from which day it can drive to each site. Repairs are added
 * one at a time, and each relies only on those added before it, so a timeline is valid at every step.
 *
 * <p>For each island with a depot it keeps the first day on which a way is open to every other island. A new gate lowers
 * those days by a search that spreads only as far as they fall.
 */
public final class Timeline {
    public static final int NOBODY = -1;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final RestorationProblem problem;
    private final Islands islands;
    private final double[][] days;
    private final double[] freeDays;
    private final double[][] openDays;
    private final IntArrayList spreading = new IntArrayList();

    /** The sites in the order in which they were added. */
    private final int[] added;

    // By site.
    private final int[] crews;
    private final double[] startDays;
    private final double[] endDays;

    private int size;

    /** A timeline of the work that is under way. */
    Timeline(RestorationProblem problem, Islands islands) {
        this.problem = problem;
        this.islands = islands;
        days = problem.sites().stream().map(Site::repairDays).toArray(double[][]::new);
        freeDays = problem.crews().stream()
                .mapToDouble(crew -> Math.max(problem.today(), crew.startDay()))
                .toArray();
        openDays = new double[islands.homes().size()][islands.count()];
        for (int home = 0; home < openDays.length; home++) {
            Arrays.fill(openDays[home], NEVER);
            openDays[home][islands.homes().getInt(home)] = 0;
        }
        added = new int[days.length];
        crews = new int[days.length];
        startDays = new double[days.length];
        endDays = new double[days.length];
        Arrays.fill(endDays, NEVER);
        problem.underWay().forEach(this::add);
    }

    /** Makes this timeline the same as another of the same problem. */
    public void copyFrom(Timeline other) {
        size = other.size;
        System.arraycopy(other.added, 0, added, 0, size);
        System.arraycopy(other.crews, 0, crews, 0, crews.length);
        System.arraycopy(other.startDays, 0, startDays, 0, startDays.length);
        System.arraycopy(other.endDays, 0, endDays, 0, endDays.length);
        System.arraycopy(other.freeDays, 0, freeDays, 0, freeDays.length);
        for (int home = 0; home < openDays.length; home++) {
            System.arraycopy(other.openDays[home], 0, openDays[home], 0, openDays[home].length);
        }
    }

    public double freeDay(int crew) {
        return freeDays[crew];
    }

    /** The first day on which a crew can drive to a site, or infinity if no repair so far opens the way. */
    public double reachDay(int crew, int site) {
        int home = islands.homeOf(crew);
        if (home == Islands.NO_DEPOT) {
            return 0;
        }
        return Math.min(
                latest(islands.inTheWay(site, false), openDays[home][islands.fromEnd(site)]),
                latest(islands.inTheWay(site, true), openDays[home][islands.toEnd(site)]));
    }

    private double latest(int[] sites, double day) {
        double latest = day;
        for (int site : sites) {
            latest = Math.max(latest, endDays[site]);
        }
        return latest;
    }

    /** The first day on which a crew could begin a site, or infinity. */
    public double startDay(int crew, int site) {
        return days[site][crew] == Site.CANNOT ? NEVER : Math.max(freeDays[crew], reachDay(crew, site));
    }

    /** The crew that would end a site soonest, or {@link #NOBODY}. Of equals it takes the one that would wait least for it. */
    public int soonestCrew(int site) {
        int soonest = NOBODY;
        double soonestEnd = NEVER;
        for (int crew = 0; crew < freeDays.length; crew++) {
            if (freeDays[crew] + days[site][crew] <= soonestEnd) {
                double end = startDay(crew, site) + days[site][crew];
                if (end < soonestEnd
                        || (end == soonestEnd && soonest != NOBODY && freeDays[crew] > freeDays[soonest])) {
                    soonest = crew;
                    soonestEnd = end;
                }
            }
        }
        return soonest;
    }

    /** Lets a crew do a site as soon as it can, which must be on some day. */
    public void add(int crew, int site) {
        double start = startDay(crew, site);
        add(crew, site, start, start + days[site][crew]);
    }

    void add(Repair repair) {
        add(repair.crew(), repair.site(), repair.startDay(), repair.endDay());
    }

    private void add(int crew, int site, double start, double end) {
        added[size++] = site;
        crews[site] = crew;
        startDays[site] = start;
        endDays[site] = end;
        freeDays[crew] = Math.max(freeDays[crew], end);
        if (islands.fromEnd(site) != islands.toEnd(site)) {
            for (double[] open : openDays) {
                pass(site, open);
                while (!spreading.isEmpty()) {
                    for (int gate : islands.gates(spreading.popInt())) {
                        pass(gate, open);
                    }
                }
            }
        }
    }

    /** Lets the island on the later side of a site's link be reached over it. */
    private void pass(int site, double[] open) {
        int from = islands.fromEnd(site);
        int to = islands.toEnd(site);
        int far = open[from] < open[to] ? to : from;
        double day = latest(islands.closedOnLink(site), Math.min(open[from], open[to]));
        if (day < open[far]) {
            open[far] = day;
            spreading.add(far);
        }
    }

    /** The day on which a site's repair ends, or infinity if it has not been added. */
    public double endDay(int site) {
        return endDays[site];
    }

    public boolean has(int site) {
        return endDays[site] != NEVER;
    }

    /** The sites that were added after the work under way, in order, with their crews. */
    public WorkList workList() {
        int[] sites = Arrays.copyOfRange(added, problem.underWay().size(), size);
        return new WorkList(IntStream.of(sites).map(site -> crews[site]).toArray(), sites);
    }

    /** Every site that has been added, the first to end first. */
    int[] byEnd() {
        int[] sites = Arrays.copyOf(added, size);
        IntArrays.mergeSort(sites, (a, b) -> Double.compare(endDays[a], endDays[b]));
        return sites;
    }

    Repair repairOf(int site) {
        return new Repair(crews[site], site, startDays[site], endDays[site]);
    }
}
