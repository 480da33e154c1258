package org.hinan.shelter.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hinan.network.testing.DrawnTown.at;
import static org.hinan.network.testing.DrawnTown.box;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;

class EstimatesTest {

    //  [house 200 m²] [flats 2,000 m²] [school 1,400 m² in its grounds]      floor areas
    private final FloorSpace floorSpace = new FloorSpace(
            List.of(
                    new Building("house", box(0, 0, 10, 10), null, null, null, null, null),
                    new Building("flats", box(20, 0, 40, 20), 5, null, null, null, "apartments"),
                    new Building("school", box(100, 0, 135.01, 20), 2, null, null, null, "school")),
            Defaults.STANDARD,
            new LocalProjection(at(0, 0)));

    private static Map<String, Integer> residents(List<Party> parties) {
        return parties.stream()
                .collect(Collectors.groupingBy(
                        party -> party.id().replaceFirst("-\\d+$", ""), Collectors.summingInt(Party::size)));
    }

    @Test
    void peopleComeFromTheFloorAreaOfHomes() {
        List<Party> parties = new PeopleEstimates(floorSpace, List.of()).parties();

        assertThat(residents(parties)).isEqualTo(Map.of("house", 5, "flats", 50));
        assertThat(parties).allMatch(party -> party.size() <= 10 && party.estimated());
    }

    @Test
    void aDistrictsPopulationIsSpreadWhole() {
        PeopleEstimates estimates =
                new PeopleEstimates(floorSpace, List.of(new District("d", "d", 110, box(0, 0, 135, 20))));

        assertThat(residents(estimates.parties())).isEqualTo(Map.of("house", 10, "flats", 100));
        assertThat(estimates.warnings()).isEmpty();
    }

    @Test
    void aDistrictThatTheExtractCutsGivesOnlyItsShare() {
        PeopleEstimates estimates =
                new PeopleEstimates(floorSpace, List.of(new District("d", "d", 440, box(0, 0, 135, 80))));

        assertThat(residents(estimates.parties())).isEqualTo(Map.of("house", 10, "flats", 100));
        assertThat(estimates.warnings()).singleElement().asString().startsWith("330 of the districts' 440 persons");
    }

    @Test
    void sheltersComeFromLandmarksWithCapacitiesFromFloorOrGround() {
        ShelterEstimates estimates = new ShelterEstimates(
                floorSpace,
                List.of(
                        new Landmark("grounds", "School", Landmark.Kind.SCHOOL, box(90, -40, 150, 30), null),
                        new Landmark(
                                "same-school",
                                "School",
                                Landmark.Kind.SCHOOL,
                                at(110, 10).toPoint(),
                                null),
                        new Landmark("park", null, Landmark.Kind.PARK, box(0, 100, 50.01, 140), null),
                        new Landmark("verge", null, Landmark.Kind.PARK, box(0, 200, 10, 210), null),
                        new Landmark(
                                "point",
                                null,
                                Landmark.Kind.ASSEMBLY_POINT,
                                at(300, 300).toPoint(),
                                null),
                        new Landmark(
                                "hall",
                                null,
                                Landmark.Kind.COMMUNITY_CENTRE,
                                at(400, 300).toPoint(),
                                80),
                        new Landmark("river", null, Landmark.Kind.WATER, box(0, 500, 900, 600), null)));

        assertThat(estimates.shelters().stream().map(estimates::withCapacity))
                .allMatch(Shelter::estimated)
                .extracting(
                        Shelter::id,
                        Shelter::capacity,
                        shelter -> shelter.assumed().contains("capacity"))
                .containsExactly(
                        tuple("grounds", 200, true),
                        tuple("park", 500, true),
                        tuple("point", 300, true),
                        tuple("hall", 80, false));
    }
}
