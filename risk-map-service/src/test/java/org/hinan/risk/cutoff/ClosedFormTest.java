package org.hinan.risk.cutoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.risk.cutoff.Towns.house;
import static org.hinan.risk.cutoff.Towns.party;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.assertj.core.data.Offset;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Building;
import org.hinan.network.town.Direction;
import org.hinan.network.town.District;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;

class ClosedFormTest {

    private static final int SAMPLES = 100_000;
    private static final Offset<Double> CLOSE = within(0.005);
    private static final List<Shelter> AT_S = List.of(DrawnTown.shelter("S", -100, 0, 100));

    //  S-----A-----B
    private final StreetNetwork deadEnd = line().streets("SA AB").build();

    //        D-----C
    //        |     |
    //  S-----A-----B
    private final StreetNetwork loop = line().node('C', 100, 100)
            .node('D', 0, 100)
            .streets("SA AB BC CD DA")
            .build();

    private static DrawnTown line() {
        return new DrawnTown().node('S', -100, 0).node('A', 0, 0).node('B', 100, 0);
    }

    /** The chance that a house of four storeys blocks a street 5 m wide, from this far off its centreline. */
    private static double blocks(double setback) {
        return 0.5 * (1 - (setback + 2.5 - 0.75) / 12);
    }

    private static Outcome run(StreetNetwork streets, List<Building> houses, List<Party> people, Closure... closures) {
        return estimate(Towns.of(streets, Mode.WALK, AT_S, houses, people, List.of(), List.of(closures)));
    }

    private static Outcome estimate(Town town) {
        return Isolation.estimate(town, SAMPLES, 1, Progress.NONE);
    }

    private static double chance(Outcome outcome, int building) {
        return outcome.buildings().get(building).chance().value();
    }

    @Test
    void onADeadEndEachHouseNeedsAllThoseBeforeItToStand() {
        Outcome outcome =
                run(deadEnd, List.of(house("a", 20, 3, 4), house("b", 50, 5, 4), house("c", 80, 3, 4)), List.of());
        double a = blocks(3);
        double b = blocks(5);
        assertThat(chance(outcome, 0)).isZero();
        assertThat(chance(outcome, 1)).isCloseTo(a, CLOSE);
        assertThat(chance(outcome, 2)).isCloseTo(1 - (1 - a) * (1 - b), CLOSE);
        assertThat(outcome.area().persons()).isEqualTo(3);
        assertThat(outcome.retrofit()).extracting(Outcome.Gain::building).containsExactly(0, 1);
        assertThat(outcome.retrofit().get(0).persons()).isCloseTo(a + a * (1 - b), within(0.01));
        assertThat(outcome.retrofit().get(1).persons()).isCloseTo(b * (1 - a), CLOSE);
    }

    @Test
    void aLoopIsCutOnlyWhenBothItsSidesAre() {
        Outcome outcome =
                run(loop, List.of(house("on AB", 50, 3, 4), house("on DA", 5, 50, 4)), List.of(party(100, 90, 1)));
        assertThat(outcome.area().cutOff().value()).isCloseTo(blocks(3) * blocks(5), CLOSE);
        assertThat(outcome.retrofit())
                .extracting(Outcome.Gain::persons)
                .containsExactly(
                        outcome.area().cutOff().value(), outcome.area().cutOff().value());
    }

    @Test
    void aCornerHouseBlocksBothSidesOfALoopAtOnce() {
        Outcome outcome = run(loop, List.of(house("corner", 5, 3, 4)), List.of(party(100, 90, 1)));
        assertThat(outcome.area().cutOff().value()).isCloseTo(blocks(5), CLOSE);
        assertThat(outcome.retrofit())
                .containsExactly(new Outcome.Gain(0, outcome.area().cutOff().value()));
    }

    @Test
    void aHouseThatBlocksTwoLinksInARowIsCreditedWithThoseBehindBoth() {
        Outcome outcome = run(deadEnd, List.of(house("at A", -4, 3, 4)), List.of(party(90, 0, 1)));
        assertThat(outcome.retrofit().get(0).persons()).isCloseTo(blocks(3), CLOSE);
    }

    @Test
    void debrisAtADoorLeavesItOpenToBothSides() {
        List<Building> facing = List.of(house("north", 50, 3, 4), house("south", 51, -11, 4));
        Outcome outcome = run(deadEnd, facing, List.of());
        assertThat(outcome.area().cutOff().value()).isZero();
    }

    @Test
    void aShelterIsEnteredFromTheSideThatIsClear() {
        Town town = Towns.of(
                deadEnd,
                Mode.WALK,
                List.of(DrawnTown.shelter("on AB", 30, 0, 100)),
                List.of(house("beyond it", 50, 3, 4)),
                List.of(party(-50, 0, 5), party(40, 0, 2), party(90, 0, 1)),
                List.of(),
                List.of());
        assertThat(estimate(town).area().cutOff().value()).isCloseTo(blocks(3), CLOSE);
    }

    @Test
    void aClosureHoldsWhereItLiesAndFarBuildingsAreNotJudged() {
        Piece part = new Piece(deadEnd.findLink("AB").orElseThrow(), 40, 60);
        Outcome outcome = run(
                deadEnd,
                List.of(
                        house("near", 10, 30, 1),
                        house("in", 46, 30, 1),
                        house("past", 80, 30, 1),
                        house("far", 0, 900, 1)),
                List.of(),
                new Closure("c", false, Effect.CLOSED, null, null, List.of(part), null));
        assertThat(outcome.buildings())
                .extracting(Outcome.Home::standing)
                .containsExactly(
                        Outcome.Standing.CONNECTED,
                        Outcome.Standing.CUT_OFF,
                        Outcome.Standing.CUT_OFF,
                        Outcome.Standing.OFF_NETWORK);
        assertThat(outcome.area()).isEqualTo(new Outcome.Population(3, 2, new Estimate(2, 2, 2), Estimate.CERTAIN));
        assertThat(outcome.personsOffNetwork()).isEqualTo(1);
    }

    @Test
    void anAmbulanceCannotUseALaneNarrowerThanItself() {
        Road lane = DrawnTown.road("path", Level.STREET, Set.of(Mode.values()), Set.of(), Direction.BOTH);
        StreetNetwork streets = line().streets("SA").links("AB", lane).build();
        List<Party> people = List.of(party(-50, 0, 1), party(50, 0, 4));
        Town town = Towns.of(streets, Mode.DRIVE, AT_S, List.of(), people, List.of(), List.of());
        assertThat(estimate(town).area().alwaysCutOff()).isEqualTo(4);
        assertThat(run(streets, List.of(), people).area().alwaysCutOff()).isZero();
    }

    @Test
    void aDistrictSumsItsOwnPeople() {
        Town town = Towns.of(
                deadEnd,
                Mode.WALK,
                AT_S,
                List.of(house("a", 50, 3, 4)),
                List.of(party(-50, 0, 7), party(10, 0, 6), party(90, 0, 4)),
                List.of(new District("east", "East", null, DrawnTown.box(0, -50, 150, 50))),
                List.of());
        Outcome.Population east = estimate(town).districts().get(0);
        double p = blocks(3);
        assertThat(east.persons()).isEqualTo(10);
        assertThat(east.anyone().value()).isCloseTo(p, CLOSE);
        assertThat(east.cutOff().value()).isCloseTo(4 * p, within(0.02));
        assertThat(east.cutOff().high() - east.cutOff().value())
                .isCloseTo(1.96 * 4 * Math.sqrt(p * (1 - p) / SAMPLES), within(1e-4));
    }

    @Test
    void wilsonsIntervalMatchesTheTextbook() {
        assertThat(Estimate.ofChance(0, 10).high()).isCloseTo(0.2775, within(1e-4));
        assertThat(Estimate.ofChance(50, 100).low()).isCloseTo(0.4038, within(1e-4));
    }

    @Test
    void aCancellationGetsOut() {
        Town town = Towns.of(deadEnd, Mode.WALK, AT_S, List.of(), List.of(), List.of(), List.of());
        Progress cancelled = share -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> Isolation.estimate(town, 100, 0, cancelled)).isInstanceOf(CancellationException.class);
    }
}
