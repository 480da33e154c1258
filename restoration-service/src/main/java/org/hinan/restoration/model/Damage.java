package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import org.hinan.network.scenario.Effect;

/** The sites that remain on each damaged link, and so the link's time. */
final class Damage {

    private final RestorationProblem problem;

    /** By site, the first site on the same link, under which the link's counts are kept. */
    private final int[] firstOnLink;

    private final int[] closedCounts;
    private final int[] oneLaneCounts;

    /** The state before any repair. */
    Damage(RestorationProblem problem) {
        this.problem = problem;
        List<Site> sites = problem.sites();
        firstOnLink = new int[sites.size()];
        closedCounts = new int[sites.size()];
        oneLaneCounts = new int[sites.size()];
        Int2IntMap firstSites = new Int2IntOpenHashMap();
        for (int site = 0; site < sites.size(); site++) {
            firstSites.putIfAbsent(sites.get(site).link(), site);
            firstOnLink[site] = firstSites.get(sites.get(site).link());
            countsFor(site)[firstOnLink[site]]++;
        }
    }

    private Damage(Damage original) {
        problem = original.problem;
        firstOnLink = original.firstOnLink;
        closedCounts = original.closedCounts.clone();
        oneLaneCounts = original.oneLaneCounts.clone();
    }

    Damage copy() {
        return new Damage(this);
    }

    void repair(int site) {
        countsFor(site)[firstOnLink[site]]--;
    }

    /** The time that a site's link takes now: infinity while it is closed. */
    double minutesAt(int site) {
        if (closedCounts[firstOnLink[site]] > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double normal = problem.roads().minutes()[problem.sites().get(site).link()];
        return oneLaneCounts[firstOnLink[site]] > 0 ? 2 * normal : normal;
    }

    /** The time that every link takes now. */
    double[] linkMinutes() {
        double[] minutes = problem.roads().minutes().clone();
        for (int site = 0; site < firstOnLink.length; site++) {
            minutes[problem.sites().get(site).link()] = minutesAt(site);
        }
        return minutes;
    }

    private int[] countsFor(int site) {
        return problem.sites().get(site).effect() == Effect.CLOSED ? closedCounts : oneLaneCounts;
    }
}
