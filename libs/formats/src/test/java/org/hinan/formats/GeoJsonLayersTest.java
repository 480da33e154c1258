package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.network.geo.Position;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.hinan.network.town.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonLayersTest {

    private static final String SQUARE = "[[[1,1],[2,1],[2,2],[1,2],[1,1]]]";

    @TempDir
    Path folder;

    @Test
    void linesJoinAtSharedVerticesButNotWhereTheyCross() {
        //      b   c
        //      |   |
        //  a---+---|---
        //          |
        Path file = collection(
                feature("LineString", "[[1,1],[2,1],[4,1]]", "'id':'a'"),
                feature("LineString", "[[2,2],[2,1]]", "'id':'b','highway':'steps'"),
                feature("MultiLineString", "[[[3,2],[3,0]]]", "'id':'c','bridge':true"),
                feature("LineString", "[[5,5],[5,5]]", ""),
                feature("Point", "[1,1]", ""));
        Layer<Link> layer = TownFiles.roads(file, ReadOptions.NONE, Progress.NONE);
        assertThat(layer.items())
                .extracting(Link::id, Link::from, Link::to)
                .containsExactly(
                        tuple("a-0", "n1", "n2"),
                        tuple("a-1", "n2", "n3"),
                        tuple("b", "n4", "n2"),
                        tuple("c", "n5", "n6"));
        assertThat(layer.items().get(2).road().modes()).containsExactly(Mode.WALK);
        assertThat(layer.items().get(3).road().level()).isEqualTo(Level.BRIDGE);
        assertThat(layer.report().skipped()).extracting(SkippedRow::row).containsExactly(4, 5);
    }

    @Test
    void anExportOfLinksLoadsAgain() {
        Path file = collection(
                feature(
                        "LineString",
                        "[[1,1],[2,1],[3,1]]",
                        "'id':'7-0','from':'A','to':'B','name':null,'length':9.5,'width':3.5,'tunnel':true,'walkable':false,'drivable':true"),
                feature("LineString", "[[2,2],[2,1]]", "'id':'8-0','from':'C','to':'D'"),
                feature("LineString", "[[3,1],[4,1]]", "'id':'added'"));
        List<Link> links =
                TownFiles.roads(file, ReadOptions.NONE, Progress.NONE).items();
        assertThat(links)
                .extracting(Link::id, Link::from)
                .containsExactly(tuple("7-0", "A"), tuple("8-0", "C"), tuple("added", "B"));
        assertThat(links.get(0).road())
                .extracting(Road::widthMetres, Road::level, Road::modes)
                .containsExactly(3.5, Level.TUNNEL, Set.of(Mode.DRIVE));
    }

    @Test
    void aNodeInTwoPlacesIsRefusedUnlessTheNamesAreSetAside() {
        Path file = collection(
                feature("LineString", "[[1,1],[2,1]]", "'from':'A','to':'B'"),
                feature("LineString", "[[3,1],[4,1]]", "'from':'B','to':'C'"));
        assertThatThrownBy(() -> TownFiles.roads(file, ReadOptions.NONE, Progress.NONE))
                .hasMessageContaining("Node 'B'");
        ReadOptions unnamed = new ReadOptions(null, Map.of("from", "", "to", ""));
        assertThat(TownFiles.roads(file, unnamed, Progress.NONE).items())
                .extracting(Link::from)
                .containsExactly("n1", "n3");
    }

    @Test
    void readsBuildings() {
        Path file = collection(
                feature("Polygon", SQUARE, "'id':7,'storeys':2.0,'structure':'non-wood','year':1980"),
                feature("Polygon", "[[[1,1],[2,2],[2,1],[1,2],[1,1]]]", "'structure':'wood'"),
                feature("Polygon", SQUARE, "'building':'roof'"));
        assertThat(TownFiles.buildings(file, ReadOptions.NONE, Progress.NONE).items())
                .allMatch(building -> building.footprint().isValid())
                .extracting(Building::id, Building::storeys, Building::structure, Building::year)
                .containsExactly(
                        tuple("7", 2, Structure.NON_WOOD, 1980), tuple("building-2", null, Structure.WOOD, null));
    }

    @Test
    void unitesDistrictsUnderOneId() {
        Path file = collection(
                feature("Polygon", SQUARE, "'id':'d','name':'本町','population':10"),
                feature("Polygon", "[[[2,1],[3,1],[3,2],[2,2],[2,1]]]", "'id':'d','population':5"),
                feature("Polygon", SQUARE, "'id':'d','name':'本町','population':10"));
        assertThat(TownFiles.districts(file, ReadOptions.NONE, Progress.NONE).items())
                .extracting(
                        District::name,
                        District::population,
                        district -> district.outline().getArea())
                .containsExactly(tuple("本町", 15, 2.0));
    }

    @Test
    void aPolygonShelterKeepsItsGrounds() {
        Path file = collection(feature("Polygon", SQUARE, "'hazards':[],'name':'a\\u0000" + "b".repeat(600) + "'"));
        Shelter shelter = TownFiles.shelters(file, ReadOptions.NONE, Progress.NONE)
                .items()
                .get(0);
        assertThat(shelter.grounds().contains(shelter.position().toPoint())).isTrue();
        assertThat(shelter.fitFor(Hazard.EARTHQUAKE)).isFalse();
        assertThat(shelter.name()).hasSize(500).startsWith("ab");
    }

    @Test
    void readsALoneFeatureAndItsId() {
        Path file = json(
                "{'type':'Feature','id':'p9','geometry':{'type':'Point','coordinates':[1,2,30]},'properties':null}");
        assertThat(TownFiles.people(file, ReadOptions.NONE, Progress.NONE).items())
                .extracting(Party::id, Party::position)
                .containsExactly(tuple("p9", new Position(1, 2)));
    }

    @Test
    void refusesJsonThatIsCutAnywhereOrIsNotGeoJson() {
        String features = "'features':[" + feature("Point", "[1.5,2]", "'size':2") + "]";
        String whole = "{" + features + ",'type':'FeatureCollection'}";
        for (int length = 1; length < whole.length(); length++) {
            refuses(whole.substring(0, length), "malformed or truncated");
        }
        refuses(whole + whole, "More JSON follows");
        refuses("[1]", "not GeoJSON");
        refuses("{'elements':[]}", "OpenStreetMap extract");
        refuses("{'features':[]}", "no rows");
        refuses("{'features':[null]}", "not a Feature");
        refuses("{" + features + ",'crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::4267'}}}", "4267");
        refuses(whole.replace("1.5", "-12000"), "projected");
    }

    private void refuses(String text, String cause) {
        assertThatThrownBy(() -> TownFiles.people(json(text), ReadOptions.NONE, Progress.NONE), "%s", text)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static String feature(String type, String coordinates, String properties) {
        return "{'type':'Feature','geometry':{'type':'%s','coordinates':%s},'properties':{%s}}"
                .formatted(type, coordinates, properties);
    }

    private Path collection(String... features) {
        return json("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}");
    }

    private Path json(String singleQuoted) {
        return Scratch.file(folder, singleQuoted.replace('\'', '"'));
    }
}
