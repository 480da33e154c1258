package org.hinan.risk.debris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.network.testing.DrawnTown.at;
import static org.hinan.network.testing.DrawnTown.box;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Building;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class DebrisModelTest {

    //  A---------B=========C      BC is a tunnel
    private final StreetNetwork street = new DrawnTown()
            .node('A', 0, 0)
            .node('B', 100, 0)
            .node('C', 200, 0)
            .streets("AB")
            .links("BC", DrawnTown.road("residential", Level.TUNNEL, Set.of(Mode.WALK), Set.of(), Direction.BOTH))
            .build();

    private static RiskMap countMap(StreetNetwork network, List<Building> buildings) {
        return DebrisModel.compute(network, buildings, ScenarioParameters.STANDARD, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        // setback, storeys, height, structure, count
        "5.9, , , , 1",
        "6.1, , , , 0",
        "8.9, 3, , , 1",
        "1.0, 4, , , 0",
        "11.9, 4, , WOOD, 1",
        "1.0, 1, , NON_WOOD, 0",
        "8.9, , 7.6, , 1",
        "6.1, , 7.4, , 0",
        "2.9, , 0.5, , 1",
        "3.1, 1, 30, , 0"
    })
    void debrisReachesThreeMetresAStoreyFromAWoodenBuilding(
            double setback, Integer storeys, Double height, Structure structure, int count) {
        Building house = new Building("h", box(40, setback, 50, setback + 8), storeys, height, structure, null, null);

        assertThat(countMap(street, List.of(house)).links().get(0).debrisCount())
                .isEqualTo(count);
    }

    @Test
    void aTunnelHasNoDebrisAndTheMapSaysWhatWasAssumed() {
        Building stated = new Building("a", box(95, 2, 105, 10), 2, null, Structure.WOOD, 1990, null);
        Building bare = new Building("b", box(150, 2, 160, 10), null, null, null, null, null);

        RiskMap map = countMap(street, List.of(stated, bare));

        assertThat(map.links()).extracting(LinkRisk::risk).containsExactly(1.0, 0.0);
        assertThat(map.inputs()).isEqualTo(new RiskInputs(2, 2, 0.5, 0.5, 0.5, 1, List.of()));
    }

    @Test
    void aStreetDeepInsideABuildingCountsIt() {
        Building hall = new Building("hall", box(-50, -50, 150, 50), 1, null, null, null, null);

        assertThat(countMap(street, List.of(hall)).links().get(0).riskOf(new Piece(0, 40, 60)))
                .isEqualTo(1);
    }

    @Test
    void agreesWithPlainDistancesOnWholeLinksAndOnPartsOfThem() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            StreetNetwork network = new StreetNetwork(IntStream.range(0, 15)
                    .mapToObj(link -> crookedLink(link, random))
                    .toList());
            List<Building> buildings = IntStream.range(0, 60)
                    .mapToObj(number -> starShaped(random))
                    .toList();

            RiskMap map = countMap(network, buildings);

            for (int link = 0; link < network.linkCount(); link++) {
                Piece part = new Piece(
                        link, random.nextDouble(network.length(link)), random.nextDouble(network.length(link)));
                assertThat(map.links().get(link).debrisCount())
                        .as("seed %d", seed)
                        .isEqualTo(slowCount(network, buildings, network.whole(link, true)));
                assertThat(map.links().get(link).riskOf(part))
                        .as("seed %d", seed)
                        .isEqualTo(slowCount(network, buildings, part));
            }
        }
    }

    private static int slowCount(StreetNetwork network, List<Building> buildings, Piece piece) {
        Geometry line = network.projection().toMetres(network.lineOf(List.of(piece)));
        return (int) buildings.stream()
                .filter(house ->
                        network.projection().toMetres(house.footprint()).distance(line) <= 3 * house.storeys())
                .count();
    }

    private static Link crookedLink(int number, Random random) {
        Coordinate[] points = Stream.generate(
                        () -> at(random.nextDouble(200), random.nextDouble(200)).toCoordinate())
                .limit(2 + random.nextInt(3))
                .toArray(Coordinate[]::new);
        return new Link(
                "l" + number,
                "a" + number,
                "b" + number,
                Wgs84.FACTORY.createLineString(points),
                DrawnTown.STREET,
                Set.of(),
                Set.of());
    }

    private static Building starShaped(Random random) {
        double east = random.nextDouble(200);
        double north = random.nextDouble(200);
        double[] corners = new double[2 * (4 + random.nextInt(6))];
        for (int corner = 0; corner < corners.length; corner += 2) {
            double radius = 2 + random.nextDouble(25);
            corners[corner] = east + radius * Math.cos(2 * Math.PI * corner / corners.length);
            corners[corner + 1] = north + radius * Math.sin(2 * Math.PI * corner / corners.length);
        }
        return new Building("b", DrawnTown.polygon(corners), 1 + random.nextInt(3), null, Structure.WOOD, null, null);
    }
}
