package org.hinan.restoration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.restoration.model.Site.CANNOT;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.UnplannedSite.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestorationModelTest {

    //   0 --a-- 1 --b-- 2 --c-- 3     4     Links a, b and c take 10 minutes each, and node 4 has no road.
    private static final RoadNetwork VALLEY =
            new RoadNetwork(5, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {10, 10, 10});

    private static final List<Crew> TWO_AT_THE_MOUTH = List.of(Crew.basedAt(0), Crew.basedAt(0));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIndependentReplayAgrees(boolean withDepots) {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            RestorationProblem problem = randomProblem(random, withDepots);
            RestorationModel model = new RestorationModel(problem, Progress.NONE);
            int size = model.plannedSiteCount();
            assertThat(model.unplannedSites()).hasSize(problem.sites().size() - size);
            for (int draw = 0; draw < 3; draw++) {
                int[] crews = random.ints(size, 0, model.crewCount()).toArray();
                int[] order = IntArrays.shuffle(IntStream.range(0, size).toArray(), random);

                Schedule schedule = model.schedule(crews, order);

                new SlowChecker(problem).check(schedule);
                assertThat(model.objective(crews, order)).isEqualTo(schedule.objective());
            }
        }
    }

    @Test
    void accessibilityIsTheAreaUnderTheCumulativeCurve() {
        int steps = 20_000;
        for (int seed = 0; seed < 20; seed++) {
            RestorationProblem problem = randomProblem(new Random(seed), false);
            List<Double> trips = new SlowChecker(problem).tripMinutes(Set.of());
            double width = problem.horizonMinutes() / steps;
            double area = 0;
            for (int step = 0; step < steps; step++) {
                double minutes = (step + 0.5) * width;
                area += width * trips.stream().filter(trip -> trip <= minutes).count() / trips.size();
            }

            assertThat(new TravelTimes(problem, new int[0], Progress.NONE).accessibilityAtFirst())
                    .isCloseTo(area, within(width));
        }
    }

    @Test
    void theWorstSiteLeftOnALinkDecides() {
        RestorationModel model = valley(
                List.of(Crew.ANYWHERE), closed(1, 2), closed(1, 3), new Site(1, Effect.ONE_LANE, new double[] {4}));

        Schedule schedule = model.schedule(new int[] {0, 0, 0}, new int[] {0, 1, 2});

        assertThat(schedule.recovery())
                .containsExactly(
                        new RecoveryPoint(0, 0),
                        new RecoveryPoint(2, 0),
                        new RecoveryPoint(5, 60),
                        new RecoveryPoint(9, 70));
        assertThat(schedule.objective()).isEqualTo(60 * 5 + 10 * 9);
    }

    @Test
    void aCrewWaitsForTheRoadThatAnotherIsOpening() {
        RestorationModel model = valley(TWO_AT_THE_MOUTH, closed(0, 5, 5), closed(1, 2, 2));

        assertThat(model.schedule(new int[] {0, 1}, new int[] {0, 1}).repairs())
                .containsExactly(new Repair(0, 0, 0, 5), new Repair(1, 1, 5, 7));
    }

    @Test
    void aCrewListedBackToFrontWorksItsWayIn() {
        RestorationModel model = valley(List.of(Crew.basedAt(0)), closed(0, 1), closed(1, 1), closed(2, 1));

        assertThat(model.schedule(new int[] {0, 0, 0}, new int[] {2, 1, 0}).repairs())
                .extracting(Repair::site)
                .containsExactly(0, 1, 2);
    }

    @Test
    void crewsThatWaitForEachOtherHandSitesOver() {
        RestorationModel model = valley(List.of(Crew.basedAt(0), Crew.basedAt(3)), closed(0, 1, 1), closed(2, 4, 4));

        assertThat(model.schedule(new int[] {1, 0}, new int[] {0, 1}).repairs())
                .containsExactly(new Repair(0, 0, 0, 1), new Repair(1, 1, 0, 4));
    }

    @Test
    void sitesThatNobodyCanRepairOrReachAreListedAndTheRestIsPlanned() {
        RestorationModel model =
                valley(TWO_AT_THE_MOUTH, closed(1, CANNOT, CANNOT), closed(2, 1, 1), closed(0, CANNOT, 3));

        assertThat(model.unplannedSites())
                .containsExactly(
                        new UnplannedSite(0, Reason.NO_CREW_CAN_REPAIR),
                        new UnplannedSite(1, Reason.NO_CREW_CAN_REACH));
        assertThat(model.schedule(new int[] {0}, new int[] {0}).repairs()).containsExactly(new Repair(1, 2, 0, 3));
    }

    @Test
    void theLongestTripLeavesOutPairsWithNoRoad() {
        assertThat(VALLEY.longestTripMinutes(new int[] {1, 4, 3, 2}, Progress.NONE))
                .isEqualTo(20);
        assertThat(VALLEY.longestTripMinutes(new int[] {1, 4}, Progress.NONE)).isZero();
    }

    @Test
    void refusesInputPastItsLimits() {
        List<Crew> crews = List.of(Crew.ANYWHERE);
        assertThatThrownBy(() ->
                        valley(crews, Collections.nCopies(1001, closed(0, 1)).toArray(Site[]::new)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'damage' has 1001");
        assertThatThrownBy(() -> new RestorationProblem(VALLEY, List.of(), crews, new int[1001], 100))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("has 1001");
        assertThatThrownBy(() -> valley(crews, closed(0, -1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'damage[0].repairDays' is -1");
    }

    private static Site closed(int link, double... repairDays) {
        return new Site(link, Effect.CLOSED, repairDays);
    }

    private static RestorationModel valley(List<Crew> crews, Site... sites) {
        return new RestorationModel(
                new RestorationProblem(VALLEY, List.of(sites), crews, new int[] {0, 3}, 100), Progress.NONE);
    }

    /** Sparse and heavily damaged, with loops, parallel links, zero times and days, and places that share a node. */
    private static RestorationProblem randomProblem(Random random, boolean withDepots) {
        int nodeCount = 2 + random.nextInt(14);
        int linkCount = nodeCount + random.nextInt(6);
        RoadNetwork roads = new RoadNetwork(
                nodeCount,
                IntStream.range(0, linkCount).map(link -> link % nodeCount).toArray(),
                random.ints(linkCount, 0, nodeCount).toArray(),
                random.ints(linkCount, 0, 30).mapToDouble(units -> units * 0.7).toArray());
        List<Crew> crews = new ArrayList<>();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            crews.add(withDepots && random.nextInt(8) > 0 ? Crew.basedAt(random.nextInt(nodeCount)) : Crew.ANYWHERE);
        }
        List<Site> sites = new ArrayList<>();
        for (int left = random.nextInt(15); left > 0; left--) {
            double[] days = random.ints(crews.size(), 0, 12)
                    .mapToDouble(halves -> halves > 9 ? CANNOT : halves / 2.0)
                    .toArray();
            sites.add(
                    new Site(random.nextInt(linkCount), random.nextInt(4) > 0 ? Effect.CLOSED : Effect.ONE_LANE, days));
        }
        int[] places = random.ints(2 + random.nextInt(6), 0, nodeCount).toArray();
        return new RestorationProblem(roads, sites, crews, places, 10 + 70 * random.nextDouble());
    }
}
