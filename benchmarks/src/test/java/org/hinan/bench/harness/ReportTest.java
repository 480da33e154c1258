package org.hinan.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportTest {

    private final Report report = new Report();

    @Test
    void aRatioIsJudgedBeforeItIsRounded() {
        report.begin("routes");
        report.ratio("median", new Elapsed(0.0010001, Clock.THREAD), new Elapsed(0.001, Clock.WALL), Target.atMost(1));

        assertThat(report.text()).contains("| median | 1 ms / 1 ms | thread CPU / wall | 1     | <= 1   | NO    |");
        assertThat(report.allHold()).isFalse();
    }

    @Test
    void aCheckOfNoCasesDoesNotHold() {
        report.begin("routes");
        report.percent("valid", 0, 0, Target.atLeast(100));

        assertThat(report.allHold()).isFalse();
    }

    @Test
    void aBenchmarkThatDoesNotFinishFailsTheRun() {
        report.begin("routes");
        report.percent("valid", 3, 3, Target.atLeast(100));
        assertThat(report.allHold()).isTrue();

        report.unfinished("A file is absent.");
        assertThat(report.allHold()).isFalse();
    }
}
