package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.hinan.formats.ShapeWriters.CP932;
import static org.hinan.formats.ShapeWriters.cityModel;
import static org.hinan.formats.ShapeWriters.faces;
import static org.hinan.formats.ShapeWriters.shapefile;
import static org.hinan.formats.ShapeWriters.square;
import static org.hinan.formats.ShapeWriters.utf8;
import static org.hinan.formats.ShapeWriters.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinan.formats.ShapeWriters.Footprint;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Shelter;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class ShapeFormatsTest {

    private static final List<Footprint> ONE = List.of(new Footprint("one", square(0, 0, 10)));

    @TempDir
    Path folder;

    @Test
    void aShapefileKeepsItsRowsInStepPastNullShapesAndDeletedRecords() throws IOException {
        Geometry yard = square(0, 0, 30).difference(square(10, 10, 10)).norm();
        Map<String, byte[]> files = shapefile(
                "a",
                List.of(
                        new Footprint("gone", square(0, 0, 5)),
                        new Footprint("null", null),
                        new Footprint("reversed", yard.reverse())),
                CP932);
        files.get("a.dbf")[65] = '*';
        files.remove("a.SHX");
        Layer<Building> layer = buildings(zip(files), null);
        assertThat(layer.items())
                .extracting(Building::id, building -> building.footprint().norm())
                .containsExactly(tuple("reversed", yard));
        assertThat(layer.report().skipped()).extracting(SkippedRow::row).containsExactly(2);
        assertThat(layer.report().warnings())
                .anyMatch(warning -> warning.contains("deleted"))
                .anyMatch(warning -> warning.contains("no coordinate system"));
    }

    @Test
    void aLayerIsChosenByItsShapesOrByName() throws IOException {
        Map<String, byte[]> files = shapefile("地図\\建物", ONE, CP932);
        files.put("__MACOSX/地図/._建物.shp", new byte[9]);
        files.put("道路.shp", ShapeWriters.little(100).putInt(32, 13).array());
        assertThat(buildings(zip(files), null).report().layer()).isEqualTo("地図/建物.shp");
        files.putAll(shapefile("../Parks", List.of(new Footprint("park", square(0, 0, 9))), CP932));
        assertThatThrownBy(() -> buildings(zip(files), null))
                .hasMessageContainingAll("Several", "'layer'", "建物", "Parks");
        assertThat(buildings(zip(files), "parks").items())
                .extracting(Building::id)
                .containsExactly("park");
        assertThatThrownBy(() -> buildings(zip(files), "rivers")).hasMessageContainingAll("'rivers'", "道路");
        assertThatThrownBy(() -> buildings(zip(files), "道路")).hasMessageContaining("no .dbf");
        byte[] two = zip(Map.of("a.geojson", ShapeWriters.geoJson(ONE, false), "b.csv", utf8("x,y")));
        assertThatThrownBy(() -> buildings(two, null)).hasMessageContaining("several files");
        assertThat(buildings(two, "a").report().layer()).isEqualTo("a.geojson");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j, , CP932, 四谷",
        "windows-31j, System, CP932, ｺﾐｭﾆﾃｨｾﾝﾀｰ東",
        "UTF-8, , UTF-8, 四谷",
        "windows-1252, , Windows-1252, Müller",
        "windows-1252, , Windows-1252, São João",
        "x-windows-949, 949, CP949, 서울",
        "windows-1251, ANSI 1251, windows-1251, Москва"
    })
    void aShapefilesEncodingIsToldFromItsCpgOrItsText(String charset, @Nullable String cpg, String name, String id)
            throws IOException {
        Map<String, byte[]> files =
                shapefile("a", List.of(new Footprint(id, square(0, 0, 5))), Charset.forName(charset));
        if (cpg != null) {
            files.put("a.cpg", utf8(cpg + "\r\n"));
        }
        Layer<Building> layer = buildings(zip(files), null);
        assertThat(layer.report().encoding()).isEqualTo(name);
        assertThat(layer.items()).extracting(Building::id).containsExactly(id);
    }

    @Test
    void aCharacterCutByItsFieldIsDroppedAndAFalseCpgIsQuestioned() throws IOException {
        List<Footprint> cut = List.of(
                new Footprint("a東京都新宿区立戸山小学校の体育館と校庭", square(0, 0, 5)), new Footprint("西早稲田中学校", square(9, 0, 5)));
        assertThat(buildings(zip(shapefile("a", cut, StandardCharsets.UTF_8)), null)
                        .items()
                        .get(0)
                        .id())
                .isEqualTo("a東京都新宿区立戸山");
        Map<String, byte[]> files = shapefile("a", cut, CP932);
        assertThat(buildings(zip(files), null).items().get(0).id()).isEqualTo("a東京都新宿区立戸山小学校の体");
        files.put("a.cpg", utf8("88591"));
        assertThatThrownBy(() -> buildings(zip(files), null))
                .hasMessageContainingAll("Windows-1252", "CP932", "'encoding'");
        ReadOptions settled = new ReadOptions(null, Map.of(), null, "Shift_JIS", null);
        assertThat(TownFiles.buildings(Scratch.file(folder, zip(files)), settled, Progress.NONE)
                        .items()
                        .get(1)
                        .id())
                .isEqualTo("西早稲田中学校");
    }

    @Test
    void geoJsonMayBeInCp932() {
        List<Footprint> named = List.of(new Footprint("戸山小学校の体育館", square(0, 0, 5)));
        Layer<Building> layer =
                buildings(new String(ShapeWriters.geoJson(named, false), StandardCharsets.UTF_8).getBytes(CP932), null);
        assertThat(layer.report().encoding()).isEqualTo("CP932");
        assertThat(layer.items().get(0).id()).isEqualTo("戸山小学校の体育館");
    }

    @ParameterizedTest
    @CsvSource({
        "ESRI Shapefile, out.shp.zip, XYZ",
        "ESRI Shapefile, out.shp.zip, XYM",
        "GPKG, out.gpkg, XYZ",
        "FlatGeobuf, out.fgb, XYZM"
    })
    void pointsLinesAndTypedColumnsFromGdal(String driver, String name, String dimensions) throws Exception {
        String point = "'id':'s1','capacity':1200.0},'geometry':{'type':'MultiPoint','coordinates':[[139.7,35.7]]}";
        String line =
                "'width':3.125,'oneway':true},'geometry':{'type':'MultiLineString','coordinates':[[[1,1],[1,2]],[[2,1],[2,2],[2,3]]]}";
        Path shelters = converted(point, driver, "shelters-" + name, dimensions);
        Shelter shelter = TownFiles.shelters(shelters, ReadOptions.NONE, Progress.NONE)
                .items()
                .get(0);
        assertThat(shelter.capacity()).isEqualTo(1200);
        assertThat(TownFiles.roads(converted(line, driver, name, dimensions), ReadOptions.NONE, Progress.NONE)
                        .items())
                .extracting(
                        link -> link.line().toText(),
                        link -> link.road().widthMetres(),
                        link -> link.road().driveDirection())
                .containsExactly(
                        tuple("LINESTRING (1 1, 1 2)", 3.125, Direction.FORWARD),
                        tuple("LINESTRING (2 1, 2 2, 2 3)", 3.125, Direction.FORWARD));
    }

    private Path converted(String feature, String driver, String name, String dimensions) throws Exception {
        Path source = Scratch.file(folder, ("{'type':'Feature','properties':{" + feature + "}").replace('\'', '"'));
        Gdal.run(
                "ogr2ogr",
                "-f",
                driver,
                "-dim",
                dimensions,
                folder.resolve(name).toString(),
                source.toString());
        return folder.resolve(name);
    }

    @Test
    void projectedNumbersNeedASystem() throws IOException {
        Geometry metres = Wgs84.FACTORY.toGeometry(new Envelope(-12_000, -11_990, -33_000, -32_990));
        Path path = Scratch.file(folder, zip(shapefile("a", List.of(new Footprint("a", metres)), CP932)));
        assertThatThrownBy(() -> TownFiles.buildings(path, ReadOptions.NONE, Progress.NONE))
                .hasMessageContaining("'crs'");
        Layer<Building> layer = TownFiles.buildings(path, new ReadOptions("EPSG:6677", Map.of()), Progress.NONE);
        assertThat(layer.report().crs()).isEqualTo("EPSG:6677");
        assertThat(layer.items().get(0).footprint().within(square(0, 0, 1000))).isTrue();
    }

    @Test
    void noSqlInAGeoPackageIsRun() throws Exception {
        String endless = "(WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n)";
        for (String table : List.of("houses", "gpkg_geometry_columns", "gpkg_spatial_ref_sys")) {
            byte[] view = ShapeWriters.geoPackage(
                    folder,
                    ONE,
                    "ALTER TABLE %s RENAME TO kept".formatted(table),
                    "CREATE VIEW %s AS SELECT *, %s FROM kept".formatted(table, endless));
            assertThatThrownBy(() -> buildings(view, null)).hasMessageContaining("view");
        }
        byte[] computed = ShapeWriters.geoPackage(folder, ONE, "ALTER TABLE houses ADD twice AS (id || id)");
        assertThatThrownBy(() -> buildings(computed, null)).hasMessageContaining("computed");
        byte[] logged = ShapeWriters.geoPackage(folder, ONE, "PRAGMA journal_mode = WAL");
        assertThat(buildings(logged, null).items()).hasSize(1);
        assertThat(folder.resolve("upload")).hasBinaryContent(logged);
        assertThat(folder).isDirectoryNotContaining("glob:**upload-*");
    }

    @Test
    void aPlateauDownloadGivesItsBuildingsAndTheirParts() throws IOException {
        String whole = "<b:Building g:id='whole'><b:measuredHeight>-9999</b:measuredHeight>"
                + faces("lod1Solid", square(0, 0, 9), 3) + faces("lod0RoofEdge", square(0, 0, 10), 0)
                + "<b:BuildingPart><b:storeysAboveGround>3</b:storeysAboveGround></b:BuildingPart></b:Building>";
        String parted = "<b:Building g:id='parted'><b:yearOfConstruction>1975</b:yearOfConstruction>"
                + "<detail><buildingStructureType>603</buildingStructureType></detail>"
                + "<b:BuildingPart g:id='tower'>" + faces("lod1Solid", square(20, 0, 7), 9)
                + faces("lod1Solid", square(20, 0, 5), 2) + "</b:BuildingPart>"
                + "<b:BuildingPart g:id='shed'><buildingStructureType>601</buildingStructureType><b:storeysAboveGround>0</b:storeysAboveGround>"
                + faces("lod0FootPrint", square(30, 0, 5), 0)
                + "</b:BuildingPart></b:Building><b:Building g:id='bare'/>";
        Layer<Building> layer = buildings(
                zip(Map.of(
                        "city/udx/bldg/53394525_bldg_6697_op.gml", cityModel(whole),
                        "city/udx/bldg/53394526_bldg_6697_op.gml", cityModel(parted),
                        "city/udx/bldg/53394526_bldg_6697_appearance/roof.jpg", new byte[5],
                        "city/udx/tran/53394525_tran_6697_op.gml", utf8("not even XML"),
                        "city/codelists/Building_usage.xml", utf8("<Dictionary/>"))),
                null);
        assertThat(layer.items())
                .containsExactly(
                        new Building("whole", square(0, 0, 10), 3, null, null, null, null),
                        new Building("tower", square(20, 0, 5), null, null, Structure.NON_WOOD, 1975, null),
                        new Building("shed", square(30, 0, 5), null, null, Structure.WOOD, 1975, null));
        assertThat(layer.report().skipped()).singleElement().asString().contains("'bare'");
        assertThat(layer.report().warnings()).anyMatch(warning -> warning.contains("cannot be right"));
    }

    @Test
    void cityGmlIsRefusedWithADoctypeOrTwoSystems() {
        assertThatThrownBy(() -> buildings(utf8("<!DOCTYPE CityModel SYSTEM 'absent.dtd'><CityModel/>"), null))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> buildings(cityModel("<g:Envelope srsName='EPSG:6677'/>"), null))
                .hasMessageContaining("two coordinate systems");
        assertThatThrownBy(() -> buildings(cityModel(""), null)).hasMessageContaining("no buildings");
    }

    /** A street A-B-C with a side street at B, and a building drawn as a relation. */
    @Test
    void overpassGivesTheSameWithBodyAsWithGeom() {
        String a = "'lon':139.0,'lat':35.0";
        String b = "'lon':139.001,'lat':35.0";
        String c = "'lon':139.002,'lat':35.0";
        String d = "'lon':139.001,'lat':35.001";
        String road = "{'type':'way','id':%d,%s,'tags':{'highway':'residential'}},";
        String house =
                "{'type':'relation','id':9,'members':[{'type':'way','ref':3,'role':'outer'%s}],'tags':{'type':'multipolygon','building':'yes'}}";
        String body = road.formatted(1, "'nodes':[1,2,3]") + road.formatted(2, "'nodes':[2,4]") + house.formatted("")
                + ",{'type':'way','id':3,'nodes':[1,2,4,1]},"
                + "{'type':'node','id':1,%s},{'type':'node','id':2,%s},{'type':'node','id':3,%s},{'type':'node','id':4,%s}"
                        .formatted(a, b, c, d);
        String geom = road.formatted(1, "'nodes':[1,2,3,5],'geometry':[{%s},{%s},{%s},null]".formatted(a, b, c))
                + road.formatted(2, "'nodes':[2,4],'geometry':[{%s},{%s}]".formatted(b, d))
                + house.formatted(",'geometry':[{%s},{%s},{%s},{%s}]".formatted(a, b, d, a));
        Extract listed = overpass(body + "]");
        assertThat(listed.links()).hasSize(3).isEqualTo(overpass(geom + "]").links());
        assertThat(listed.buildings()).hasSize(1).isEqualTo(overpass(geom + "]").buildings());
        assertThat(overpass(geom.replaceAll("'nodes':[^]]*],", "") + "]").links())
                .hasSize(3);
        assertThatThrownBy(() -> overpass(body + "],'remark':'runtime error: timed out'"))
                .hasMessageContaining("incomplete");
        for (int length = 0; length < geom.length(); length++) {
            String cut = geom.substring(0, length);
            assertThatThrownBy(() -> overpass(cut)).isInstanceOf(BadInputException.class);
        }
    }

    private Extract overpass(String elements) {
        String json = "{'version':0.6,'osm3s':{},'elements':[" + elements + "}";
        return TownFiles.extract(Scratch.file(folder, json.replace('\'', '"')), Progress.NONE);
    }

    private Layer<Building> buildings(byte[] bytes, @Nullable String layer) {
        return TownFiles.buildings(Scratch.file(folder, bytes), new ReadOptions(null, Map.of(), layer), Progress.NONE);
    }
}
