package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;

/** Which sites can ever be repaired, and by whom. It makes every repair that is possible until no more are. */
final class Workload {
    private final RestorationProblem problem;
    private final Timeline everything;

    /** By site, the crews that can do it and can get there sooner or later, in rising order. */
    private final int[][] ableCrews;

    Workload(RestorationProblem problem, Islands islands, Progress progress) {
        this.problem = problem;
        everything = new Timeline(problem, islands);
        int[] repairable = IntStream.range(0, problem.sites().size())
                .filter(site -> problem.sites().get(site).isRepairable())
                .toArray();
        boolean repairedMore = true;
        while (repairedMore) {
            repairedMore = false;
            for (int site : repairable) {
                progress.report(0);
                int crew = everything.has(site) ? Timeline.NOBODY : everything.soonestCrew(site);
                if (crew != Timeline.NOBODY) {
                    everything.add(crew, site);
                    repairedMore = true;
                }
            }
        }
        ableCrews = IntStream.range(0, problem.sites().size())
                .mapToObj(site -> IntStream.range(0, problem.crews().size())
                        .filter(crew -> Double.isFinite(everything.startDay(crew, site)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Those that are under way too. */
    int[] plannedSites() {
        return IntStream.range(0, ableCrews.length).filter(everything::has).toArray();
    }

    List<UnplannedSite> unplannedSites() {
        return IntStream.range(0, ableCrews.length)
                .filter(site -> !everything.has(site))
                .mapToObj(site -> new UnplannedSite(
                        site,
                        problem.sites().get(site).isRepairable()
                                ? UnplannedSite.Reason.NO_CREW_CAN_REACH
                                : UnplannedSite.Reason.NO_CREW_CAN_REPAIR))
                .toList();
    }

    /** The crew that is wanted if it is able, and otherwise one that is. */
    int ableCrewFor(int site, int wanted) {
        int[] able = ableCrews[site];
        return able.length == problem.crews().size() || Arrays.binarySearch(able, wanted) >= 0
                ? wanted
                : able[wanted % able.length];
    }
}
