package org.hinan.shelter.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hinan.network.town.Mobility;
import org.hinan.shelter.plan.Seat;
import org.junit.jupiter.api.Test;

class StandTest {
    private static Stand stand(int... sizes) {
        List<Seat> seats = IntStream.range(0, sizes.length)
                .mapToObj(index -> new Seat(
                        "p" + index,
                        sizes[index] < 0 ? null : "hall",
                        null,
                        null,
                        null,
                        Math.abs(sizes[index]),
                        0,
                        0,
                        Mobility.WALK,
                        false))
                .toList();
        return new Stand(seats, IntStream.range(0, sizes.length).toArray());
    }

    private static int[] counts(int seats, int draws, IntFunction<OptionalInt> draw) {
        int[] counts = new int[seats];
        IntStream.range(0, draws).forEach(number -> counts[draw.apply(number).orElseThrow()]++);
        return counts;
    }

    @Test
    void dealingMeetsEveryPersonOnceInARoundAndKeepsTheFirstFewInProportion() {
        Stand stand = stand(600, -50, 300, 100);
        assertThat(counts(4, 1000, number -> stand.deal())).containsExactly(600, 0, 300, 100);

        int[] first = counts(4, 20, number -> stand.deal());
        assertThat(first[0]).isBetween(11, 13);
        assertThat(first[3]).isBetween(1, 3);
    }

    @Test
    void namesThatAreNotPlannedSpreadInProportion() {
        Stand stand = stand(3, 1);

        assertThat(counts(2, 4000, number -> Pick.named("phone-" + number).drawnFrom(stand))[1])
                .isBetween(900, 1100);
    }

    @Test
    void aSpotWhereNobodyHasAShelterGivesNoSeat() {
        assertThat(stand(-2).deal()).isEmpty();
        assertThat(stand(-2).overflows()).isTrue();
    }
}
