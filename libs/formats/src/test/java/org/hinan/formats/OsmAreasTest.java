package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.hinan.network.town.Building;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class OsmAreasTest {

    private static final double CELL_AREA = 1e-8;

    @TempDir
    Path folder;

    private final Drawing town = new Drawing("""
            A-----B
            | E-F |
            | H-G |
            D-----C
            Y-----Z
            """).way(99, "YZ", "highway=residential");

    @Test
    void readsWhatABuildingStates() {
        town.way(1, "ABCDA", "building=house|building:levels=2;3|height=7 m|building:material=wood|start_date=1975-04");
        assertThat(town.read(folder).buildings())
                .extracting(
                        Building::id,
                        Building::storeys,
                        Building::heightMetres,
                        Building::structure,
                        Building::year,
                        Building::use)
                .containsExactly(tuple("w1", 3, 7.0, Structure.WOOD, 1975, "house"));
    }

    @Test
    void leavesUnknownWhatMakesNoSense() {
        town.way(1, "ABCDA", "building=yes|building:levels=-1|height=tall|building:material=plaster|start_date=old");
        assertThat(town.read(folder).buildings())
                .extracting(
                        Building::storeys, Building::heightMetres, Building::structure, Building::year, Building::use)
                .containsExactly(tuple(null, null, null, null, null));
    }

    @Test
    void theFrameCountsBeforeTheFacade() {
        town.way(
                1,
                "ABCDA",
                "building=yes|building:structure=reinforced_concrete|building:material=wood|start_date=C19");
        assertThat(town.read(folder).buildings())
                .extracting(Building::structure, Building::year)
                .containsExactly(tuple(Structure.NON_WOOD, 1850));
    }

    @ParameterizedTest
    @CsvSource({
        "ABCDA, building=roof",
        "ABCDA, building=no",
        "ABCDA, building=carport",
        "ABCDA, building=yes|location=underground",
        "ABCxDA, building=yes",
        "ABCD, building=yes",
        "ABBA, building=yes"
    })
    void dropsAndCountsWhatShedsNoDebrisOrHasNoOutline(String nodes, String tags) {
        Extract extract = town.way(1, nodes, tags).read(folder);
        assertThat(extract.buildings()).isEmpty();
        assertThat(extract.report().warnings())
                .anyMatch(warning -> warning.endsWith(": 1 (first: way 1)."))
                .anyMatch(warning -> warning.contains("has no buildings"));
    }

    @Test
    void assemblesAMultipolygonWithItsCourtyard() {
        town.way(1, "ABC", "").way(2, "ADC", "").way(3, "EFGHE", "").multipolygon(7, "building=yes", 1, -3, 2);
        assertThat(town.read(folder).buildings()).singleElement().satisfies(building -> {
            assertThat(building.id()).isEqualTo("r7");
            assertThat(building.footprint().getArea() / CELL_AREA).isCloseTo(18 - 2, within(0.01));
            assertThat(building.footprint().getSRID()).isEqualTo(4326);
        });
    }

    @Test
    void countsABuildingTaggedOnRelationAndOuterWayOnce() {
        town.way(1, "ABCDA", "building=yes").way(3, "EFGHE", "").multipolygon(7, "building=yes", 1, -3);
        assertThat(town.read(folder).buildings()).extracting(Building::id).containsExactly("r7");
    }

    @Test
    void neverClosesARingThatLacksAWay() {
        town.way(1, "ABC", "").way(3, "EFGHE", "").multipolygon(7, "building=yes", 1, 2, -3);
        assertThat(town.read(folder).buildings()).isEmpty();
    }

    @Test
    void repairsABowTieKeepingBothHalves() {
        Geometry footprint = town.way(1, "ABDCA", "building=yes")
                .read(folder)
                .buildings()
                .get(0)
                .footprint();
        assertThat(footprint.isValid()).isTrue();
        assertThat(footprint.getArea() / CELL_AREA).isCloseTo(9, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "emergency=assembly_point|leisure=park|capacity=300, ASSEMBLY_POINT, 300",
        "amenity=school|emergency:social_facility=shelter|capacity=500, ASSEMBLY_POINT,",
        "amenity=social_facility|social_facility=shelter, ASSEMBLY_POINT,",
        "evacuation_center=yes, ASSEMBLY_POINT,",
        "amenity=university|capacity=9000, SCHOOL,",
        "amenity=community_centre, COMMUNITY_CENTRE,",
        "leisure=park, PARK,",
        "natural=water, WATER,",
        "natural=coastline, WATER,",
        "railway=rail, RAILWAY,",
        "shop=convenience|name=Corner Shop, POINT_OF_INTEREST,",
        "junction=yes|name=Five Ways, JUNCTION,"
    })
    void findsLandmarks(String tags, Landmark.Kind kind, Integer capacity) {
        assertThat(town.way(1, "ABCDA", tags).read(folder).landmarks())
                .extracting(Landmark::kind, Landmark::capacity)
                .containsExactly(tuple(kind, capacity));
    }

    @Test
    void aLandmarkKeepsItsAddressAndTelephoneAndWhetherItIsForThoseWhoNeedCare() {
        town.node('A', "emergency:social_facility=shelter|social_facility=nursing_home|phone=03-0000-0001")
                .node(
                        'B',
                        "amenity=school|addr:housenumber=5|addr:street=High Street|addr:city=Port|contact:phone=+1 555")
                .node(
                        'C',
                        "amenity=community_centre|name=桜館（福祉避難所）|addr:city=港市|addr:neighbourhood=本町一丁目|addr:block_number=2|addr:housenumber=3")
                .node('D', "amenity=community_centre|name=福祉センター|addr:city=港市");
        assertThat(town.way(1, "EFG", "highway=path").read(folder).landmarks())
                .extracting(Landmark::welfare, Landmark::address, Landmark::phone)
                .containsExactlyInAnyOrder(
                        tuple(true, null, "03-0000-0001"),
                        tuple(false, "5 High Street, Port", "+1 555"),
                        tuple(true, "港市本町一丁目2-3", null),
                        tuple(false, null, null));
    }

    @Test
    void aBusShelterOrAHostelIsNoLandmark() {
        town.node('A', "amenity=shelter")
                .node('B', "amenity=social_facility|social_facility=shelter|social_facility:for=homeless")
                .node('C', "emergency=assembly_point")
                .node('D', "shop=convenience|name=Basement Shop|level=-1")
                .way(2, "EF", "railway=rail|bridge=viaduct")
                .way(3, "FG", "railway=tram")
                .way(1, "EFG", "waterway=river");
        assertThat(town.read(folder).landmarks())
                .extracting(Landmark::id, landmark -> landmark.geometry().getGeometryType())
                .containsExactly(tuple("n67", "Point"), tuple("w1", "LineString"));
    }
}
