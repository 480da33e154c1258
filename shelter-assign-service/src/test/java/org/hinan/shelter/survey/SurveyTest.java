package org.hinan.shelter.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.District;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.districts.Ward;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Metres. The street AD runs through three districts, and EF along their northern border.
 *
 * <pre>
 *   E-----------------------------F   y = 100
 *   |  west   |  middle |  east   |
 *   A---------B---------C---------D   y = 0        shelter "far" is at x = 550
 *   0         200       400       600
 * </pre>
 */
class SurveyTest {
    private static final StreetNetwork NETWORK = new DrawnTown()
            .node('A', 0, 0)
            .node('B', 200, 0)
            .node('C', 400, 0)
            .node('D', 600, 0)
            .node('E', 0, 100)
            .node('F', 600, 100)
            .streets("AB BC CD AE EF FD")
            .build();

    private static final List<District> THREE = List.of(
            district("west", 10, DrawnTown.box(-20, -100, 200, 103)),
            district("middle", 20, DrawnTown.box(200, -100, 400, 103)),
            district("east", 30, DrawnTown.box(400, -100, 620, 103)));

    private static final Shelter FAR = DrawnTown.shelter("far", 550, 0, 100);

    private static District district(String id, int population, Geometry outline) {
        return new District(id, id, population, outline);
    }

    private static ShelterEntrances entrances(Shelter... shelters) {
        return new ShelterEntrances(NETWORK.graph(Mode.WALK), List.of(shelters));
    }

    private static Survey survey(List<District> districts, boolean shareDistricts, Shelter... shelters) {
        WalkGraph streets = DrawnTown.walkers(NETWORK);
        Placement placement = new Placement(streets, entrances(shelters), districts, Progress.NONE);
        return new Survey(streets, entrances(shelters), placement.placed(), 0, shareDistricts, Progress.NONE);
    }

    private static Ward ward(Survey survey) {
        return survey.ward(new int[3], new int[survey.shelters().size()]);
    }

    @Test
    void aWalkStartsMidDistrictAndCrossesWhatItPassesThrough() {
        Ward ward = ward(survey(THREE, false, FAR));

        assertThat(IntStream.range(0, 3)
                        .mapToDouble(district -> ward.metres(district, 0))
                        .toArray())
                .containsExactly(new double[] {460, 250, 40}, within(0.11));
        assertThat(ward.crosses(0, 0)).containsExactly(1, 2);
        assertThat(ward.crosses(1, 0)).containsExactly(2);
        assertThat(ward.crosses(2, 0)).isEmpty();
        assertThat(ward.neighbours(0)).containsExactly(1);
        assertThat(ward.neighbours(1)).containsExactly(0, 2);
    }

    @Test
    void aWalkAlongABorderCrossesNeitherSide() {
        Ward ward = ward(survey(THREE, false, DrawnTown.shelter("north", 250, 100, 100)));

        assertThat(ward.metres(0, 0)).isCloseTo(90 + 100 + 250, within(0.11));
        assertThat(ward.crosses(0, 0)).isEmpty();
    }

    @Test
    void twoSheltersInOneDistrictCanBothBeOpenedToOthers() {
        Shelter[] shelters = {FAR, DrawnTown.shelter("near", 450, 0, 100), DrawnTown.shelter("single", 300, 0, 100)};

        assertThat(survey(THREE, false, shelters).withSeveralShelters()).containsExactly(2);
        assertThat(ward(survey(THREE, false, shelters)).crosses(0, 1)).containsExactly(1, 2);
        assertThat(ward(survey(THREE, true, shelters)).crosses(0, 1)).containsExactly(1);
        assertThat(ward(survey(THREE, true, shelters)).crosses(0, 2)).containsExactly(1);
    }

    @Test
    void aShelterBeyondTheMapIsAsFarAsTheStraightLineToIt() {
        Survey survey = survey(THREE, false, DrawnTown.shelter("beyond", 510, -300, 100));

        assertThat(ward(survey).metres(2, 0)).isCloseTo(300, within(0.11));
        assertThat(survey.sheltersOffRoad()).isEqualTo(1);
    }

    @Test
    void aDistrictInPartsWalksFromTheLargestThatHasAStreet() {
        Geometry parts = Wgs84.FACTORY.createMultiPolygon(new Polygon[] {
            DrawnTown.box(20, -20, 60, 20), DrawnTown.box(0, -900, 600, -300), DrawnTown.box(250, -50, 350, 50)
        });

        Placement placement = new Placement(
                DrawnTown.walkers(NETWORK), entrances(FAR), List.of(district("parts", 5, parts)), Progress.NONE);

        assertThat(Wgs84.roughMetres(placement.placed().get(0).start().point(), DrawnTown.at(300, 0)))
                .isLessThan(0.1);
    }

    @Test
    void aDistrictWithNoStreetNoResidentOrNoWayOutIsLeftOutWithTheReason() {
        WalkGraph streets = DrawnTown.walkers(NETWORK, DrawnTown.closure("slides", NETWORK, "AE", "BC"));
        List<District> districts = List.of(
                district("hills", 9, DrawnTown.box(0, -400, 600, -200)),
                district("abroad", 9, DrawnTown.box(90_000, 0, 91_000, 1000)),
                district("park", 0, DrawnTown.box(450, -50, 500, 50)),
                district("trapped", 9, DrawnTown.box(50, -30, 150, 30)),
                district("roadside", 9, DrawnTown.box(450, -80, 500, -5)));

        Placement placement = new Placement(streets, entrances(FAR), districts, Progress.NONE);

        assertThat(placement.omitted())
                .extracting(omitted -> omitted.district().id() + " " + omitted.reason())
                .containsExactly("hills BEYOND_ROADS", "abroad BEYOND_ROADS", "park NO_RESIDENTS", "trapped CUT_OFF");
        assertThat(placement.placed())
                .extracting(placed -> placed.district().id())
                .containsExactly("roadside");
    }

    @Test
    void aDistrictInsideAnotherIsNoticed() {
        List<District> districts =
                List.of(THREE.get(0), THREE.get(1), district("block", 1, DrawnTown.box(50, -20, 90, 20)));

        assertThat(survey(districts, false, FAR).overlapping()).containsExactly(2);
    }
}
