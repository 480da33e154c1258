package org.hinan.risk.debris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.network.testing.DrawnTown.box;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Building;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class ProbabilityModelTest {

    //  A---------B      a residential street, so 5 m wide
    //            |
    //            C      a footway, so 2 m wide
    private final StreetNetwork streets = new DrawnTown()
            .node('A', 0, 0)
            .node('B', 100, 0)
            .node('C', 100, -100)
            .streets("AB")
            .links("BC", DrawnTown.road("footway", Level.STREET, Set.of(Mode.WALK), Set.of(), Direction.BOTH))
            .build();

    private static Shaking shaking(Shaking.Traveller traveller) {
        return new Shaking(6.4, List.of(), CollapseCurve.STANDARD, traveller, traveller.passageWidth());
    }

    private RiskMap map(Shaking shaking, List<Building> buildings) {
        return DebrisModel.compute(
                streets,
                buildings,
                new ScenarioParameters(RiskModel.PROBABILITY, Hazard.EARTHQUAKE, Defaults.STANDARD, shaking),
                Progress.NONE);
    }

    /** A wooden house of two storeys and unknown year, so that it falls with probability one half at 6.4. */
    private static Building house(double east, double setback) {
        return new Building("h", box(east, setback, east + 8, setback + 8), 2, null, Structure.WOOD, null, null);
    }

    @ParameterizedTest
    @CsvSource({
        "WOOD, 1960, 71", "WOOD, 1961, 50", "WOOD, 1980, 50", "WOOD, 1981, 11", "WOOD, , 50",
        "NON_WOOD, 1970, 14.5", "NON_WOOD, 1971, 11", "NON_WOOD, 1980, 11", "NON_WOOD, 1981, 3", "NON_WOOD, , 11"
    })
    void theCurvesGiveThePublishedPercentages(Structure structure, Integer year, double percent) {
        Building building = new Building("b", box(0, 0, 1, 1), 2, null, structure, year, null);

        assertThat(100
                        * new Fragility(shaking(Shaking.Traveller.WALK), Defaults.STANDARD)
                                .collapseProbability(building))
                .isCloseTo(percent, within(0.5));
    }

    @Test
    void buildingsActOneByOneAndRiskAddsAlongALink() {
        // Debris must go 3 + 2.5 - 0.75 = 4.75 m of its 6 m, and from the second house 4.25 m.
        double first = 0.5 * (1 - 4.75 / 6);
        double second = 0.5 * (1 - 4.25 / 6);

        LinkRisk risk = map(shaking(Shaking.Traveller.WALK), List.of(house(10, 3), house(60, 2.5), house(30, 4.5)))
                .links()
                .get(0);

        assertThat(risk.blockProbability()).isCloseTo(1 - (1 - first) * (1 - second), within(1e-6));
        assertThat(risk.risk()).isCloseTo(-Math.log(1 - risk.blockProbability()), within(1e-9));
        assertThat(risk.debrisCount()).isEqualTo(3);
        assertThat(risk.riskOf(new Piece(0, 0, 50))).isCloseTo(-Math.log(1 - first), within(1e-6));
    }

    @Test
    void anAmbulanceIsBlockedFromFartherAwayAndNeverFitsAFootway() {
        RiskMap map = map(shaking(Shaking.Traveller.AMBULANCE), List.of(house(10, 6.2)));

        assertThat(map.links().get(0).blockProbability()).isCloseTo(0.5 * (1 - 5.7 / 6), within(1e-6));
        assertThat(map.links().get(0).debrisCount()).isZero();
        assertThat(map.links()).extracting(LinkRisk::impassable).containsExactly(false, true);
    }

    @Test
    void theProbabilityIsCapped() {
        assertThat(map(shaking(Shaking.Traveller.WALK), Collections.nCopies(50, house(10, 0)))
                        .links()
                        .get(0)
                        .blockProbability())
                .isCloseTo(0.999, within(1e-12));
    }

    @Test
    void aBuildingTakesTheHighestZoneThatItStandsInOrElseTheNearest() {
        Shaking zoned = new Shaking(
                null,
                List.of(
                        new Shaking.Zone(box(0, 0, 50, 50), 5),
                        new Shaking.Zone(box(0, 0, 20, 50), 7),
                        new Shaking.Zone(box(200, 0, 300, 50), 6)),
                CollapseCurve.STANDARD,
                Shaking.Traveller.WALK,
                0.75);
        List<Building> houses = List.of(house(5, 3), house(30, 3), house(170, 3));

        assertThat(houses)
                .extracting(new Fragility(zoned, Defaults.STANDARD)::intensityAt)
                .containsExactly(7.0, 5.0, 6.0);
        assertThat(map(zoned, houses).inputs().warnings())
                .anyMatch(warning -> warning.startsWith("1 of 3 buildings lie in no intensity polygon"));
    }

    @Test
    void agreesWithTheFormulaOnPlainDistances() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Shaking shaking = shaking(Shaking.Traveller.values()[seed % 2]);
            List<Building> buildings = Stream.generate(() -> new Building(
                            "b",
                            DrawnTown.polygon(random.doubles(6, -10, 10).toArray()),
                            1 + random.nextInt(8),
                            null,
                            null,
                            1950 + random.nextInt(50),
                            null))
                    .limit(4)
                    .toList();
            Geometry line = streets.projection().toMetres(streets.link(0).line());

            double open = 1;
            for (Building building : buildings) {
                double needed =
                        streets.projection().toMetres(building.footprint()).distance(line)
                                + 2.5
                                - shaking.passageWidth();
                open *= 1
                        - new Fragility(shaking, Defaults.STANDARD).collapseProbability(building)
                                * Math.max(0, Math.min(1, 1 - needed / (3 * building.storeys())));
            }

            assertThat(map(shaking, buildings).links().get(0).blockProbability())
                    .as("seed %d", seed)
                    .isCloseTo(1 - open, within(1e-9));
        }
    }
}
