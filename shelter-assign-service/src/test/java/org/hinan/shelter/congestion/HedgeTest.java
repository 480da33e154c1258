package org.hinan.shelter.congestion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.shelter.crowd.Crowds;
import org.junit.jupiter.api.Test;

/**
 * <pre>
 * Ax-y-1---------------2-B    y takes the one place at 1, so x is turned away after 100 s, and walks 800 s more
 * </pre>
 */
class HedgeTest {

    private final CrowdProblem problem = new CrowdProblem(
            Crowds.on(
                    DrawnTown.walkers(new DrawnTown()
                            .node('A', 0, 0)
                            .node('B', 1000, 0)
                            .streets("AB")
                            .build()),
                    List.of(DrawnTown.shelter("1", 100, 0, 1), DrawnTown.shelter("2", 900, 0, 5)),
                    List.of(Crowds.party(0, 0, 1, 1), Crowds.party(50, 0, 1, 1))),
            new int[] {1, 5},
            new BitSet(),
            0);

    @Test
    void pricesAPlaceByTheSearchThatItWouldSpare() {
        assertThat(Hedge.floors(problem, 1000, Progress.NONE)).containsExactly(new double[] {32, 0}, within(0.1));
        assertThat(Hedge.floors(problem, 20, Progress.NONE)).containsExactly(20, 0);
    }

    @Test
    void countsASearchThatIsCutShortAsFarAsItWent() {
        assertThat(Hedge.floors(problem, 1000, 300, Progress.NONE)).containsExactly(new double[] {8, 0}, within(0.1));
    }
}
