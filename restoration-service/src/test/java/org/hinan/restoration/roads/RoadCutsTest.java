package org.hinan.restoration.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.model.WorkList;
import org.junit.jupiter.api.Test;

class RoadCutsTest {
    // 0 ---x-----x---- 1 ------ 2     The first road has landslides at 0.2 and 0.6. Each road is 1 km and 10 minutes.
    private static final RoadNetwork ROADS =
            new RoadNetwork(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {10, 10});

    private static Site slide(double low, double high) {
        return new Site(0, Effect.CLOSED, new double[] {1}, low, high);
    }

    @Test
    void aPlaceBetweenTwoLandslidesIsReconnectedByTheFirstToBeCleared() {
        RoadCuts cuts = new RoadCuts(ROADS, List.of(slide(0.6, 0.6), slide(0.2, 0.2)));
        int beyond = cuts.nodeAt(0, 900, 1000);
        int between = cuts.nodeAt(0, 300, 1000);
        RoadCuts.Cut cut = cuts.apply();
        RestorationModel model = new RestorationModel(
                new RestorationProblem(
                        cut.roads(), cut.sites(), List.of(Crew.basedAt(2)), Demand.even(2, beyond, between, 0), 100),
                Progress.NONE);

        assertThat(model.schedule(model.play(WorkList.forAnyCrew(new int[] {1, 0})))
                        .reconnectedDays())
                .containsExactly(0, 0, 1, 2);
        assertThat(cut.roads().longestTripMinutes(new int[] {between, beyond}, Progress.NONE))
                .isCloseTo(6, within(1e-9));
        assertThat(cut.roads().longestTripMinutes(new int[] {0, 2}, Progress.NONE))
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void theNearerEndWillDoIfItIsCloseOrTheWholeRoadIsDamaged() {
        RoadCuts cuts = new RoadCuts(ROADS, List.of(slide(0, 1)));

        assertThat(cuts.nodeAt(0, 450, 1000)).isZero();
        assertThat(new RoadCuts(ROADS, List.of(slide(0, 1), slide(0.1, 0.1))).nodeAt(0, 400, 1000))
                .isOne();
        assertThat(cuts.nodeAt(1, 850, 1000)).isEqualTo(2);
        assertThat(cuts.nodeAt(1, 450, 1000)).isEqualTo(3).isEqualTo(cuts.nodeAt(1, 450, 1000));
    }
}
