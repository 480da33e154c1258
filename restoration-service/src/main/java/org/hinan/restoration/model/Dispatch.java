package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Plays out a list of sites, each with a crew, into dated repairs, by the rules in {@link RestorationModel}. Takes
 * O(s²) for s sites at worst, and is used once.
 */
final class Dispatch {

    private static final int NOBODY = -1;

    private final RestorationProblem problem;
    private final Workload workload;
    private final CrewAccess openNow;

    /** The roads as they will be when the work under way is done. */
    private final CrewAccess openSoon;

    private final IntArrayList pendingSites;
    private final int[] crewOfSite;
    private final boolean[] working;
    private final Queue<Repair> underWay = new PriorityQueue<>(Comparator.comparingDouble(Repair::endDay));
    private double today;

    Dispatch(RestorationProblem problem, Workload workload, CrewAccess atFirst, int[] crews, int[] sites) {
        this.problem = problem;
        this.workload = workload;
        openNow = atFirst.copy();
        openSoon = atFirst.copy();
        pendingSites = new IntArrayList(sites);
        working = new boolean[problem.crews().size()];
        crewOfSite = new int[problem.sites().size()];
        for (int position = 0; position < sites.length; position++) {
            int[] able = workload.ableCrews(sites[position]);
            int wanted = crews[position];
            crewOfSite[sites[position]] = Arrays.binarySearch(able, wanted) >= 0 ? wanted : able[wanted % able.length];
        }
    }

    /** Every repair, in the order in which they end. */
    List<Repair> run() {
        List<Repair> done = new ArrayList<>(pendingSites.size());
        while (!pendingSites.isEmpty() || !underWay.isEmpty()) {
            startFreeCrews();
            if (underWay.isEmpty()) {
                handOverSites();
            }
            today = underWay.element().endDay();
            while (!underWay.isEmpty() && underWay.element().endDay() == today) {
                Repair repair = underWay.remove();
                openNow.repair(repair.site());
                working[repair.crew()] = false;
                done.add(repair);
            }
        }
        return done;
    }

    private void startFreeCrews() {
        boolean[] engaged = working.clone();
        int freeCrews = working.length - underWay.size();
        int position = 0;
        while (position < pendingSites.size() && freeCrews > 0) {
            int site = pendingSites.getInt(position);
            int crew = crewOfSite[site];
            boolean chosen = !engaged[crew] && openSoon.reaches(crew, site);
            if (chosen) {
                engaged[crew] = true;
                freeCrews--;
            }
            if (chosen && openNow.reaches(crew, site)) {
                start(crew, position);
            } else {
                position++;
            }
        }
    }

    /** Some site can always be started, because the workload holds only sites that some order of repairs reaches. */
    private void handOverSites() {
        int position = 0;
        while (position < pendingSites.size() && underWay.size() < working.length) {
            int crew = quickestFreeCrew(pendingSites.getInt(position));
            if (crew == NOBODY) {
                position++;
            } else {
                start(crew, position);
            }
        }
    }

    private int quickestFreeCrew(int site) {
        double[] days = problem.sites().get(site).repairDays();
        int quickest = NOBODY;
        for (int crew : workload.ableCrews(site)) {
            if (!working[crew] && openNow.reaches(crew, site) && (quickest == NOBODY || days[crew] < days[quickest])) {
                quickest = crew;
            }
        }
        return quickest;
    }

    private void start(int crew, int position) {
        int site = pendingSites.removeInt(position);
        underWay.add(
                new Repair(crew, site, today, today + problem.sites().get(site).repairDays()[crew]));
        working[crew] = true;
        openSoon.repair(site);
    }
}
