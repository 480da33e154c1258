package org.hinan.restoration.model;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.restoration.model.UnplannedSite.Reason;

/** Which sites can ever be repaired, and by whom. It makes every repair that is possible until no more are. */
final class Workload {

    private final RestorationProblem problem;

    /** By site, the crews that can do it and can get there sooner or later. */
    private final int[][] ableCrews;

    Workload(RestorationProblem problem, CrewAccess atFirst) {
        this.problem = problem;
        CrewAccess access = atFirst.copy();
        ableCrews = new int[problem.sites().size()][0];
        boolean repairedMore = true;
        while (repairedMore) {
            repairedMore = false;
            for (int site = 0; site < ableCrews.length; site++) {
                boolean repaired = ableCrews[site].length > 0;
                ableCrews[site] = crewsFor(site, access);
                if (!repaired && ableCrews[site].length > 0) {
                    access.repair(site);
                    repairedMore = true;
                }
            }
        }
    }

    int[] plannedSites() {
        return IntStream.range(0, ableCrews.length)
                .filter(site -> ableCrews[site].length > 0)
                .toArray();
    }

    List<UnplannedSite> unplannedSites() {
        return IntStream.range(0, ableCrews.length)
                .filter(site -> ableCrews[site].length == 0)
                .mapToObj(site -> new UnplannedSite(site, reasonFor(site)))
                .toList();
    }

    /** In rising order. */
    int[] ableCrews(int site) {
        return ableCrews[site];
    }

    private int[] crewsFor(int site, CrewAccess access) {
        return suitedCrews(site).filter(crew -> access.reaches(crew, site)).toArray();
    }

    private Reason reasonFor(int site) {
        return suitedCrews(site).findAny().isPresent() ? Reason.NO_CREW_CAN_REACH : Reason.NO_CREW_CAN_REPAIR;
    }

    private IntStream suitedCrews(int site) {
        return IntStream.range(0, problem.crews().size()).filter(problem.sites().get(site)::suits);
    }
}
