package org.hinan.shelter.districts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontTest {
    private static Plan at(double metres, double deviation) {
        return new Plan(new int[0], metres, deviation);
    }

    private static Front of(double... scores) {
        Front front = new Front();
        for (int index = 0; index < scores.length; index += 2) {
            front.offer(at(scores[index], scores[index + 1]));
        }
        return front;
    }

    @Test
    void keepsJustThePlansThatNoOtherBeats() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<Plan> offered = Stream.generate(() -> at(random.nextInt(12), random.nextInt(12)))
                    .limit(30)
                    .toList();
            Front front = new Front();
            offered.forEach(front::offer);

            assertThat(front.plans().stream().map(plan -> List.of(plan.totalMetres(), plan.loadStdDev())))
                    .containsExactlyElementsOf(offered.stream()
                            .filter(plan -> offered.stream()
                                    .noneMatch(other -> other.totalMetres() <= plan.totalMetres()
                                            && other.loadStdDev() <= plan.loadStdDev()
                                            && other.totalMetres() + other.loadStdDev()
                                                    < plan.totalMetres() + plan.loadStdDev()))
                            .sorted(Comparator.comparingDouble(Plan::totalMetres))
                            .map(plan -> List.of(plan.totalMetres(), plan.loadStdDev()))
                            .distinct()
                            .toList());
        }
    }

    @Test
    void aDifferenceInTheLastDigitIsNoTradeOff() {
        assertThat(of(0.3, 2, 0.1 + 0.2, 1).plans())
                .singleElement()
                .extracting(Plan::loadStdDev)
                .isEqualTo(1.0);
    }

    @Test
    void theKneeIsWhereTheFrontBendsWhateverTheUnits() {
        assertThat(of(1000, 2, 1100, 1.9, 1200, 1.2, 2000, 1.1, 3000, 1).knee()).isEqualTo(2);
        assertThat(of(1000, 2, 2900, 1.9, 3000, 1).knee()).isZero();
        assertThat(of(1000, 2).knee()).isZero();
    }

    @Test
    void thinningKeepsTheEndsAndTheBend() {
        Front front = of(1000, 2, 1100, 1.99, 1200, 1.2, 2999, 1.19, 3000, 1);
        front.thinTo(3);

        assertThat(front.plans()).extracting(Plan::totalMetres).containsExactly(1000.0, 1200.0, 3000.0);
    }

    @Test
    void aLoadExactlyAtTheLimitIsWithinIt() {
        assertThat(Rules.NONE.withMaxLoadRatio(0.29).mostPersons(100)).isEqualTo(29);
        assertThat(Rules.NONE.withMaxLoadRatio(0.289).mostPersons(100)).isEqualTo(28);
    }
}
