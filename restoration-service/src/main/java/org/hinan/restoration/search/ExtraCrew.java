package org.hinan.restoration.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.WorkList;

/**
 * What one more crew at a depot would bring.
 *
 * @param like the crew that it copies, which is the first listed at that depot
 * @param schedule the best found with it, which is never worse than that without
 * @param gain against as long a search with no extra crew, so that the search itself is not credited to the crew
 */
public record ExtraCrew(int like, Schedule schedule, double gain) {
    /** Tries each depot, and "no depot" if a crew has none, sharing out a budget, until the deadline. Each search goes on from the incumbent's schedule. */
    public static List<ExtraCrew> atEachDepot(
            Incumbent incumbent, int budget, long seed, Deadline deadline, Progress progress) {
        RestorationModel model = incumbent.model();
        Map<OptionalInt, Integer> firstAtDepot = new LinkedHashMap<>();
        for (int crew = 0; crew < model.crewCount() && model.crewCount() < RestorationProblem.MAX_CREWS; crew++) {
            firstAtDepot.putIfAbsent(model.problem().crews().get(crew).depot(), crew);
        }
        WorkList start = incumbent.list().only(model::matters);
        double runs = firstAtDepot.size() + 1.0;
        Incumbent without = new Incumbent(model);
        new BestSearch(without)
                .improve(
                        List.of(start),
                        (int) (budget / runs),
                        seed,
                        deadline.part(1 / runs),
                        progress.part(0, 1 / runs));
        List<ExtraCrew> extras = new ArrayList<>();
        for (int like : firstAtDepot.values()) {
            int done = extras.size() + 1;
            if (deadline.passed()) {
                break;
            }
            Incumbent wider = new Incumbent(model.withCrewLike(like));
            new BestSearch(wider)
                    .improve(
                            List.of(start),
                            (int) (budget / runs),
                            seed,
                            deadline.part(1 / (runs - done)),
                            progress.part(done / runs, (done + 1) / runs));
            extras.add(new ExtraCrew(like, wider.levelled(), Math.max(0, without.objective() - wider.objective())));
        }
        return extras;
    }
}
