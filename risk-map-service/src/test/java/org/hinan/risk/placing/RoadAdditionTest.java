package org.hinan.risk.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.junit.jupiter.api.Test;

class RoadAdditionTest {
    private static final Road BRIDGE =
            DrawnTown.road("primary", Level.BRIDGE, Set.of(Mode.values()), Set.of(), Direction.BOTH);

    /**
     * <pre>
     *       a     e   g      old: AB, BC, and the bridge CD
     *       |     |   |      new, with its nodes named in capitals too:
     * A-----b--B--+-C=h==D   ab ends on AB, ef crosses BC, gh ends under the bridge, and ij passes D
     *             f
     * </pre>
     */
    @Test
    void joinsWhereAnEndTouchesAndNowhereElse() {
        List<Link> old = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 200, 0)
                .node('D', 300, 0)
                .streets("AB BC")
                .links("CD", BRIDGE)
                .build()
                .links();
        List<Link> more = new DrawnTown()
                .node('A', 60, 50)
                .node('B', 60, 0.5)
                .node('E', 150, 50)
                .node('F', 150, -50)
                .node('G', 250, 50)
                .node('H', 250, 0)
                .node('I', 300, 50)
                .node('J', 300, -50)
                .node('K', 100, 0)
                .node('L', 200, 0)
                .streets("AB EF GH IJ KL")
                .build()
                .links();

        RoadAddition.Joined joined = RoadAddition.of(old, more);

        assertThat(joined.links())
                .extracting(link -> link.id() + ":" + link.from() + ">" + link.to())
                .containsExactly(
                        "AB:A>B-2",
                        "AB-2:B-2>B",
                        "BC:B>C",
                        "CD:C>D",
                        "AB-3:A-2>B-2",
                        "EF:E>F",
                        "GH:G>H",
                        "IJ:I>D",
                        "IJ-2:D>J");
        assertThat(joined.joins()).isEqualTo(2);
        assertThat(joined.repeated()).isEqualTo(1);
        assertThat(new StreetNetwork(joined.links()).length(0)).isCloseTo(60, within(0.01));
        assertThat(RoadAddition.of(joined.links(), more).links()).isEqualTo(joined.links());
    }
}
