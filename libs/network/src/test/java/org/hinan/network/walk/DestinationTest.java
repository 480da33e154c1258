package org.hinan.network.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {

    private static final Road STEPS =
            DrawnTown.road("steps", Level.STREET, Set.of(Mode.WALK), Set.of(), Direction.BOTH);

    //        T
    //        =  steps
    //  A-----B-----C
    private static DrawnTown hill(double stepsMetres) {
        return new DrawnTown()
                .node('A', -400, 0)
                .node('B', 0, 0)
                .node('C', 400, 0)
                .node('T', 0, stepsMetres)
                .streets("AB BC")
                .links("BT", STEPS);
    }

    private static List<String> waysIn(StreetNetwork network, Shelter shelter, Mode mode) {
        return Destination.of(shelter, network.graph(mode)).pieces().stream()
                .map(piece -> network.link(piece.link()).id())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "20, 25", "100, 100", "100, 220"})
    void stepsAreNeverTheLastStretchOfAWheelchair(double stepsMetres, double shelterNorth) {
        StreetNetwork network = hill(stepsMetres).build();
        Shelter shelter = DrawnTown.shelter("s", 0, shelterNorth, 10);

        assertThat(waysIn(network, shelter, Mode.WALK)).containsExactly("BT");
        assertThat(waysIn(network, shelter, Mode.WHEELCHAIR)).isEmpty();
        assertThat(new ShelterEntrances(network.graph(Mode.WHEELCHAIR), List.of(shelter)).onlyOnFoot())
                .containsExactly(shelter);
    }

    @Test
    void aFlatPathAtTheTopOfTheStepsDoesNotMakeTheStreetBelowAWayIn() {
        StreetNetwork network = hill(30).node('U', 40, 30).streets("TU").build();

        assertThat(waysIn(network, DrawnTown.shelter("s", 20, 33, 10), Mode.WHEELCHAIR))
                .containsExactly("TU");
    }

    @Test
    void openGroundIsALastStretchForEveryoneThoughThereAreStepsNearby() {
        StreetNetwork network = hill(100).build();
        Destination destination = Destination.of(DrawnTown.shelter("s", 50, 60, 10), network.graph(Mode.WHEELCHAIR));

        assertThat(destination.pieces()).hasSize(1);
        assertThat(destination.offRoadFrom(destination.pieces().get(0))).isCloseTo(60, within(0.1));
    }
}
