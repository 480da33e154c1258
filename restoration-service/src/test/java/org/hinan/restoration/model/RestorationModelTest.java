package org.hinan.restoration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestorationModelTest {
    //   0 --a-- 1 --b-- 2 --c-- 3     4     Links a, b and c take 10 minutes each, and node 4 has no road.
    private static final RoadNetwork VALLEY =
            new RoadNetwork(5, new int[] {0, 1, 2}, new int[] {1, 2, 3}, new double[] {10, 10, 10});

    private static final List<Crew> TWO_AT_THE_MOUTH = List.of(Crew.basedAt(0), Crew.basedAt(0));

    private static Schedule play(RestorationModel model, int[] crews, int... sites) {
        return model.schedule(model.play(new WorkList(crews, sites)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIndependentReplayAgrees(boolean withDepots) {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            RestorationProblem problem = Problems.awkward(random, 1 + seed % 14, 4, withDepots);
            RestorationModel model = new RestorationModel(problem, Progress.NONE);
            SlowChecker checker = new SlowChecker(problem);
            int[] open = model.openSites();
            assertThat(model.unplannedSites())
                    .hasSize(problem.sites().size()
                            - open.length
                            - problem.underWay().size());
            for (int draw = 0; draw < 3; draw++) {
                int[] crews = random.ints(open.length, WorkList.ANY_CREW, model.crewCount())
                        .toArray();
                WorkList list = new WorkList(crews, IntArrays.shuffle(open.clone(), random));
                Schedule schedule = model.schedule(model.play(list));
                checker.check(schedule);
                assertThat(model.objective(model.play(list))).isEqualTo(schedule.objective());

                List<Audit.Line> lines = schedule.repairs().stream()
                        .filter(repair -> !problem.underWay().contains(repair))
                        .map(repair -> new Audit.Line(repair.crew(), repair.site(), repair.startDay(), null))
                        .toList();
                assertThat(new Audit(model, lines).schedule().orElseThrow().objective())
                        .isCloseTo(schedule.objective(), within(1e-9));
            }
        }
    }

    @Test
    void accessibilityIsTheAreaUnderTheCumulativeCurve() {
        int steps = 20_000;
        for (int seed = 0; seed < 20; seed++) {
            RestorationProblem drawn = Problems.awkward(new Random(seed * 7919L), 10, 2, false);
            int[] places = IntStream.range(0, drawn.demand().count())
                    .map(drawn.demand()::node)
                    .toArray();
            RestorationProblem problem = new RestorationProblem(
                    drawn.roads(), drawn.sites(), drawn.crews(), Demand.even(places), drawn.horizonMinutes());
            double[][] minutes = new SlowChecker(problem).tripMinutes(Set.of());
            double[] trips = IntStream.range(0, places.length * places.length)
                    .filter(pair -> pair / places.length != pair % places.length)
                    .mapToDouble(pair -> minutes[pair / places.length][pair % places.length])
                    .toArray();
            double width = problem.horizonMinutes() / steps;
            double area = 0;
            for (int step = 0; step < steps; step++) {
                double time = (step + 0.5) * width;
                area += width
                        * DoubleStream.of(trips).filter(trip -> trip <= time).count()
                        / trips.length;
            }
            assertThat(new RestorationModel(problem, Progress.NONE).freshTimes().accessibility())
                    .isCloseTo(area, within(width));
        }
    }

    @Test
    void aPairCountsByItsTripsInBothDirections() {
        double[][] trips = {{99, 1, 0}, {2, 0, 0}, {1, 0, 0}};
        Demand demand = new Demand(new int[] {0, 1, 3}, (from, to) -> trips[from][to]);

        RestorationModel model = new RestorationModel(
                new RestorationProblem(VALLEY, List.of(), List.of(Crew.ANYWHERE), demand, 100), Progress.NONE);

        assertThat(model.freshTimes().accessibility()).isEqualTo(0.75 * 90 + 0.25 * 70);
        assertThatThrownBy(() -> new Demand(new int[] {0, 1}, (from, to) -> 0)).hasMessageContaining("No trip");
    }

    @Test
    void theWorstSiteLeftOnALinkDecides() {
        RestorationModel model = valley(
                List.of(Crew.ANYWHERE), closed(1, 2), closed(1, 3), new Site(1, Effect.ONE_LANE, new double[] {4}));

        Schedule schedule = play(model, new int[3], 0, 1, 2);

        assertThat(schedule.recovery())
                .containsExactly(
                        new RecoveryPoint(0, 0),
                        new RecoveryPoint(2, 0),
                        new RecoveryPoint(5, 60),
                        new RecoveryPoint(9, 70));
        assertThat(schedule.objective()).isEqualTo(60 * 5 + 10 * 9);
        assertThat(schedule.reconnectedDays()).containsExactly(0, 5);
    }

    @Test
    void aCrewWaitsForTheRoadThatAnotherIsOpening() {
        RestorationModel model = valley(TWO_AT_THE_MOUTH, closed(0, 5, 5), closed(1, 2, 2));

        assertThat(play(model, new int[] {0, 1}, 0, 1).repairs())
                .containsExactly(new Repair(0, 0, 0, 5), new Repair(1, 1, 5, 7));
    }

    @Test
    void aCrewListedBackToFrontWorksItsWayIn() {
        RestorationModel model = valley(List.of(Crew.basedAt(0)), closed(0, 1), closed(1, 1), closed(2, 1));

        assertThat(play(model, new int[3], 2, 1, 0).repairs())
                .extracting(Repair::site)
                .containsExactly(0, 1, 2);
    }

    @Test
    void threeLandslidesOnOneLinkAreClearedFromTheEndsInward() {
        Site[] slides = DoubleStream.of(0.5, 0.2, 0.8)
                .mapToObj(along -> new Site(1, Effect.CLOSED, new double[] {2, 3}, along, along))
                .toArray(Site[]::new);
        RestorationModel model = valley(List.of(Crew.basedAt(0), Crew.basedAt(3)), slides);

        assertThat(play(model, new int[] {0, 0, 1}, 0, 1, 2).repairs())
                .containsExactly(new Repair(0, 1, 0, 2), new Repair(1, 2, 0, 3), new Repair(0, 0, 2, 4));
    }

    @Test
    void crewsThatWaitForEachOtherHandSitesOver() {
        RestorationModel model = valley(List.of(Crew.basedAt(0), Crew.basedAt(3)), closed(0, 1, 1), closed(2, 4, 4));

        assertThat(play(model, new int[] {1, 0}, 0, 1).repairs())
                .containsExactly(new Repair(0, 0, 0, 1), new Repair(0, 1, 1, 5));
    }

    @Test
    void sitesThatNobodyCanRepairOrReachAreListedAndTheRestIsPlanned() {
        RestorationModel model = valley(
                TWO_AT_THE_MOUTH, closed(1, Site.CANNOT, Site.CANNOT), closed(2, 1, 1), closed(0, Site.CANNOT, 3));

        assertThat(model.unplannedSites())
                .containsExactly(
                        new UnplannedSite(0, UnplannedSite.Reason.NO_CREW_CAN_REPAIR),
                        new UnplannedSite(1, UnplannedSite.Reason.NO_CREW_CAN_REACH));
        Schedule schedule = play(model, new int[1], 2);
        assertThat(schedule.repairs()).containsExactly(new Repair(1, 2, 0, 3));
        assertThat(schedule.reconnectedDays()).containsExactly(0, Double.POSITIVE_INFINITY);
    }

    @Test
    void anAuditNamesEachBreachAndGivesNoScore() {
        RestorationModel model = valley(TWO_AT_THE_MOUTH, closed(0, 5, Site.CANNOT), closed(1, 2, 2));
        BiFunction<Audit.Line, Audit.Line, List<String>> breaches = (first, second) -> {
            Audit audit = new Audit(model, List.of(first, second));
            assertThat(audit.schedule().isPresent()).isEqualTo(audit.breaches().isEmpty());
            return audit.breaches().stream()
                    .map(breach -> breach.site() + " " + breach.kind())
                    .toList();
        };
        Audit.Line mouth = new Audit.Line(0, 0, 0.0, null);

        assertThat(breaches.apply(mouth, new Audit.Line(1, 1, 6.0, 9.0))).isEmpty();
        assertThat(breaches.apply(mouth, new Audit.Line(1, 1, 4.0, null))).containsExactly("1 NOT_REACHABLE");
        assertThat(breaches.apply(mouth, new Audit.Line(0, 1, 4.0, 5.0)))
                .containsExactly("1 NOT_REACHABLE", "1 CREW_NOT_FREE", "1 TOO_QUICK");
        assertThat(breaches.apply(mouth, mouth)).containsExactly("0 LISTED_TWICE", "1 LEFT_OUT");
        assertThat(breaches.apply(new Audit.Line(1, 0, null, null), new Audit.Line(1, 1, null, null)))
                .startsWith("0 WRONG_CREW");
        assertThat(breaches.apply(new Audit.Line(1, 1, null, null), new Audit.Line(0, 0, null, null)))
                .isEmpty();
        assertThat(breaches.apply(new Audit.Line(0, 1, null, null), new Audit.Line(0, 0, null, null)))
                .containsExactly("1 NOT_REACHABLE");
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
        assertThatThrownBy(() -> Demand.even(new int[1001]))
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
                new RestorationProblem(VALLEY, List.of(sites), crews, Demand.even(0, 3), 100), Progress.NONE);
    }
}
