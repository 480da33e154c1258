package org.hinan.restoration.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Site;
import org.junit.jupiter.api.Test;

class LevellingTest {
    // 0 -x- 1 -x- 2 -x- 3 -x- 4 -x- 5     Only the trip from 0 to 1 matters, and crew 1 is slow at its link.
    @Test
    void sharesOutTheSitesThatGainNothingAndKeepsTheObjective() {
        int[] links = {0, 1, 2, 3, 4};
        RoadNetwork roads = new RoadNetwork(6, links, new int[] {1, 2, 3, 4, 5}, new double[] {1, 1, 1, 1, 1});
        List<Site> sites = IntStream.of(links)
                .mapToObj(link -> new Site(link, Effect.CLOSED, new double[] {2, link == 0 ? 3 : 2}))
                .toList();
        RestorationModel model = new RestorationModel(
                new RestorationProblem(roads, sites, Collections.nCopies(2, Crew.ANYWHERE), new int[] {0, 1}, 10),
                Progress.NONE);
        Chromosome allOnOneCrew = new Chromosome(new int[5], links);

        Schedule before = model.schedule(allOnOneCrew.crews(), allOnOneCrew.order());
        Schedule after = Levelling.of(model, allOnOneCrew, Deadline.NEVER, Progress.NONE);

        assertThat(before.makespanDays()).isEqualTo(10);
        assertThat(after.makespanDays()).isEqualTo(6);
        assertThat(after.objective()).isEqualTo(before.objective());
    }
}
