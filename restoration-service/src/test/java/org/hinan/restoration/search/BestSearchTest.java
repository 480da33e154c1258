package org.hinan.restoration.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.SharedFiles;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.Problems;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.model.SlowChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class BestSearchTest {
    private static Incumbent fresh(RestorationProblem problem) {
        return new Incumbent(new RestorationModel(problem, Progress.NONE));
    }

    private static boolean search(Incumbent incumbent, int budget, BestSearch.Proof proof) {
        return new BestSearch(incumbent).run(budget, proof, 0, Deadline.NEVER, Progress.NONE);
    }

    /** Branch and bound with nothing to start from, so that it must find the optimum itself. */
    private static Incumbent proved(RestorationProblem problem) {
        Incumbent incumbent = fresh(problem);
        assertThat(BranchAndBound.prove(incumbent, Long.MAX_VALUE, Deadline.NEVER, Progress.NONE))
                .isTrue();
        return incumbent;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exactEqualsBruteForce(boolean withDepots) {
        int withALoss = 0;
        for (int seed = 0; seed < 600; seed++) {
            RestorationProblem problem = Problems.awkward(
                    new Random(seed * 7919L), seed % 3 == 0 ? 6 : 5, seed % 3 == 0 ? 2 : 3, withDepots);
            SlowChecker checker = new SlowChecker(problem);

            Schedule schedule = proved(problem).levelled();

            checker.check(schedule);
            assertThat(schedule.objective()).as("seed %d", seed).isCloseTo(checker.bruteForce(), within(1e-7));
            withALoss += schedule.objective() > 0 ? 1 : 0;
        }
        assertThat(withALoss).isGreaterThan(250);
    }

    @Test
    void bestProvesTheOptimumOfFifteenTowns() {
        RestorationProblem problem = Problems.fifteenTowns();
        double optimum = JsonMapper.shared()
                .readTree(SharedFiles.get("cases/expected.json"))
                .get("restoration/fifteen-towns.json")
                .get("objective")
                .asDouble();
        Incumbent incumbent = fresh(problem);

        assertThat(search(incumbent, new BestSearch(incumbent).defaultBudget(), BestSearch.Proof.IF_QUICK))
                .isTrue();

        new SlowChecker(problem).check(incumbent.levelled());
        assertThat(incumbent.levelled().objective()).isCloseTo(optimum, within(1e-6));
        assertThat(proved(problem).objective()).isCloseTo(optimum, within(1e-6));
    }

    @Test
    void withNoProofBestStillFindsNinetyFiveOptimaInAHundred() {
        long found = IntStream.range(0, 100)
                .parallel()
                .filter(seed -> {
                    RestorationProblem problem = Problems.likeThePapers(new Random(seed * 7919L));
                    Incumbent incumbent = fresh(problem);
                    assertThat(search(incumbent, new BestSearch(incumbent).defaultBudget(), BestSearch.Proof.NONE))
                            .isFalse();
                    new SlowChecker(problem).check(incumbent.levelled());
                    double optimum = proved(problem).objective();
                    assertThat(incumbent.objective()).isGreaterThan(optimum - 1e-6);
                    return incumbent.objective() < optimum + 1e-6;
                })
                .count();

        assertThat(found).isGreaterThanOrEqualTo(95);
    }

    @Test
    void everyScheduleCanBeFollowedAndBestIsNeverBehindARuleOfThumb() {
        for (int seed = 0; seed < 150; seed++) {
            RestorationProblem problem = Problems.awkward(new Random(seed * 7919L), 25, 4, seed % 3 > 0);
            SlowChecker checker = new SlowChecker(problem);
            Incumbent incumbent = fresh(problem);
            RestorationModel model = incumbent.model();

            search(incumbent, seed % 2 == 0 ? 1 : 300, BestSearch.Proof.NONE);

            Schedule best = incumbent.levelled();
            checker.check(best);
            for (RuleOfThumb rule : RuleOfThumb.values()) {
                Schedule byRule = model.schedule(model.play(rule.list(model, Progress.NONE)));
                checker.check(byRule);
                assertThat(best.objective()).isLessThanOrEqualTo(byRule.objective() + 1e-9);
            }
            for (ExtraCrew extra : ExtraCrew.atEachDepot(incumbent, 100, 0, Deadline.NEVER, Progress.NONE)) {
                new SlowChecker(model.withCrewLike(extra.like()).problem()).check(extra.schedule());
                assertThat(extra.schedule().objective()).isLessThanOrEqualTo(best.objective() + 1e-9);
            }
        }
    }

    // 0 -a- 1 -b- 2 -c- 3 -d- 4 -e- 5
    private static RestorationProblem street(double[] days, int crews, int... places) {
        int[] links = {0, 1, 2, 3, 4};
        RoadNetwork roads = new RoadNetwork(6, links, new int[] {1, 2, 3, 4, 5}, new double[] {1, 1, 1, 1, 1});
        List<Site> sites = IntStream.of(links)
                .mapToObj(link -> new Site(
                        link,
                        Effect.CLOSED,
                        DoubleStream.generate(() -> days[link]).limit(crews).toArray()))
                .toList();
        return new RestorationProblem(roads, sites, Collections.nCopies(crews, Crew.ANYWHERE), Demand.even(places), 10);
    }

    @Test
    void theRulesOfThumbTakeTheQuickestAndTheBusiest() {
        RestorationModel model =
                new RestorationModel(street(new double[] {3, 1, 5, 4, 2}, 1, 0, 1, 2, 3, 4, 5), Progress.NONE);

        assertThat(RuleOfThumb.QUICKEST_FIRST.list(model, Progress.NONE).sites())
                .containsExactly(1, 4, 0, 3, 2);
        assertThat(RuleOfThumb.BUSIEST_FIRST.list(model, Progress.NONE).sites()).containsExactly(2, 1, 3, 4, 0);
    }

    @Test
    void sitesThatGainNothingAreSharedOutAfterTheRest() {
        Incumbent incumbent = fresh(street(new double[] {2, 2, 2, 2, 2}, 2, 4, 5));

        assertThat(search(incumbent, 100, BestSearch.Proof.IF_QUICK)).isTrue();

        assertThat(incumbent.levelled().objective()).isEqualTo(9 * 2);
        assertThat(incumbent.levelled().makespanDays()).isEqualTo(6);
    }

    @Test
    void aSecondCrewHalvesTheWaitForTwoSitesInARow() {
        Incumbent incumbent = fresh(street(new double[] {4, 4, 1, 1, 1}, 1, 0, 2));
        search(incumbent, 100, BestSearch.Proof.IF_QUICK);

        assertThat(incumbent.objective()).isEqualTo(8 * 8);
        assertThat(ExtraCrew.atEachDepot(incumbent, 100, 0, Deadline.NEVER, Progress.NONE))
                .singleElement()
                .satisfies(extra -> assertThat(extra.schedule().objective()).isEqualTo(8 * 4));
    }

    @Test
    void aSearchThatIsCutShortClaimsNoProofAndStillHasASchedule() {
        RestorationProblem problem = Problems.likeThePapers(new Random(1));
        Incumbent incumbent = fresh(problem);

        assertThat(new BestSearch(incumbent)
                        .run(1000, BestSearch.Proof.UNTIL_DEADLINE, 0, Deadline.inSeconds(0), Progress.NONE))
                .isFalse();

        new SlowChecker(problem).check(incumbent.levelled());
    }
}
