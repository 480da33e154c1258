package org.hinan.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {

    @Test
    void sidesTakeTurnsAndEachIsChargedOnlyItsOwnTime() throws Exception {
        long[] now = {0};
        Clock clock = new Clock("steps", () -> now[0]);
        List<String> order = new ArrayList<>();
        Timing ours = new Timing(clock, index -> {
            order.add("a" + index);
            now[0] += (index + 1) * 1_000_000_000L;
        });
        Timing theirs = new Timing(clock, index -> {
            order.add("b" + index);
            now[0] += 10_000_000_000L;
        });

        Timing.interleave(List.of(ours, theirs), 3, 2);

        assertThat(order).containsExactly("a0", "a1", "b0", "b1", "b2", "a2");
        assertThat(ours.median().seconds()).isEqualTo(2);
        assertThat(ours.percentile(99).seconds()).isEqualTo(3);
        assertThat(theirs.median().seconds()).isEqualTo(10);
    }
}
