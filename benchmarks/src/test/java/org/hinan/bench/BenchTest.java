package org.hinan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hinan.bench.harness.Benchmark;
import org.junit.jupiter.api.Test;

class BenchTest {

    @Test
    void benchmarksAreFoundAndChosenByName() {
        assertThat(Bench.choose(List.of()))
                .extracting(Benchmark::name)
                .contains("routes", "debris")
                .doesNotHaveDuplicates();
        assertThat(Bench.choose(List.of("ga"))).extracting(Benchmark::name).containsExactly("ga");
        assertThatThrownBy(() -> Bench.choose(List.of("rutes"))).hasMessageContainingAll("'rutes'", "routes");
    }
}
