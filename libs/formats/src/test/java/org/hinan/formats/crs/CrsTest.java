package org.hinan.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hinan.formats.Gdal;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {

    private static final String TOKYO_ZONE_9 = """
            PROJCS["Japan_Zone_9",GEOGCS["GCS_Tokyo",DATUM["D_Tokyo",SPHEROID["Bessel_1841",6377397.155,299.1528128]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
            PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",139.833333333333],
            PARAMETER["Scale_Factor",0.9999],PARAMETER["Latitude_Of_Origin",36.0],UNIT["Meter",1.0]]""";

    /** The numbers are what gdaltransform 3.6 gives. */
    @ParameterizedTest
    @CsvSource({
        "6677, -12065.989, -33275.346, 139.7, 35.7, 0.01",
        "2449, -23612.327, 154268.954, 136.9, 37.39, 0.01",
        "6683, 17987.246, 23275.969, 127.68, 26.21, 0.01",
        "30169, -11772.832, -33631.114, 139.7, 35.7, 0.1",
        "4301, 139.70322920, 35.69676456, 139.7, 35.7, 0.1",
        "3095, 528802.499, 4766788.291, 141.35, 43.06, 0.1",
        "32610, 428749.540, 5093347.860, -123.92, 45.99, 0.01",
        "32759, 631711.933, 5179036.326, 172.63, -43.53, 0.01",
        "3857, 15551332.864, 4259419.966, 139.7, 35.7, 0.01",
        "2263, 989791.457, 212522.519, -73.98, 40.75, 2",
        "27700, 530591.166, 179571.065, -0.12, 51.5, 3",
        "5174, 198163.276, 450858.379, 126.98, 37.56, 10",
        "2056, 2757870.359, 1223096.059, 9.52, 47.14, 2",
        "27572, 600990.892, 2427961.512, 2.35, 48.85, 3"
    })
    void agreesWithGdal(int code, double east, double north, double lon, double lat, double metres) {
        Position found = Reprojection.settle(null, "EPSG:" + code).position(east, north);
        assertThat(Wgs84.roughMetres(found, new Position(lon, lat))).isLessThan(metres);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                4301, 6697, 6677, 30169, 32756, 3857, 2263, 27700, 28992, 2056, 31467, 5174, 5179, 3035, 2154, 5070,
                2100
            })
    void wktWithoutCodesMeansWhatItsCodeDoes(int code) throws Exception {
        for (String dialect : List.of("wkt_esri", "wkt1", "wkt2")) {
            String wkt = Gdal.run("gdalsrsinfo", "--single-line", "-o", dialect, "EPSG:" + code)
                    .replaceAll(",(AUTHORITY|ID)\\[[^]]*]", "");
            // Without its code, GDAL's WKT 1 for web maps reads as a Mercator on the ellipsoid, which is refused.
            if (code != 3857 || !dialect.equals("wkt1")) {
                assertThat(Reprojection.agree(Crs.parse("WKT", wkt), Crs.parse("code", "" + code), 0.05))
                        .as(wkt)
                        .isTrue();
            }
        }
    }

    @Test
    void everyPlaneZoneHasOneOriginInEachDatum() {
        for (int zone = 0; zone < 19; zone++) {
            Position modern = Reprojection.settle("EPSG:" + (6669 + zone), "EPSG:" + (2443 + zone))
                    .position(0, 0);
            Position old = Reprojection.settle("EPSG:" + (30161 + zone), null).position(0, 0);
            assertThat(modern.lat()).isCloseTo(Math.rint(modern.lat()), within(1e-8));
            assertThat(Wgs84.roughMetres(modern, old)).isBetween(350.0, 850.0);
            assertThat(Crs.parse("code", "" + (6669 + zone)).isNorthFirst()).isTrue();
        }
        assertThat(Crs.parse("code", "25832").isNorthFirst()).isFalse();
        assertThat(Crs.parse("code", "31467").isNorthFirst()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "urn:ogc:def:crs:EPSG::6668|6668", "urn:ogc:def:crs:EPSG:6.12:4612|4612", "epsg:６６７７|6677",
                "http://www.opengis.net/def/crs/EPSG/0/6697|6697", "urn:ogc:def:crs:OGC:1.3:CRS84|4326", "JGD2024|6668",
                "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::5783|25832", "JGD2024 / Japan Plane Rectangular CS IX|6677"
            })
    void readsTheUsualSpellings(String text, int code) {
        assertThat(Crs.parse("'crs'", text).label()).isEqualTo("EPSG:" + code);
    }

    @Test
    void theTokyoDatumIsShiftedWithAWarningAndJgd2024IsNot() {
        Reprojection tokyo = Reprojection.settle(TOKYO_ZONE_9, "EPSG:30169");
        String renamed =
                TOKYO_ZONE_9.replace("Tokyo", "JGD_2024").replace("6377397.155,299.1528128", "6378137,298.257222101");
        Reprojection modern = Reprojection.settle(renamed, "EPSG:6677");
        assertThat(Wgs84.roughMetres(tokyo.position(-12000, -33000), modern.position(-12000, -33000)))
                .isBetween(440.0, 480.0);
        assertThat(tokyo.finish()).singleElement().asString().contains("Tokyo datum");
        assertThat(modern.finish()).isEmpty();
    }

    @Test
    void refusesWhatWouldLandInTheWrongPlace() {
        assertThatThrownBy(() -> Reprojection.settle(TOKYO_ZONE_9, "EPSG:6677"))
                .hasMessageContaining("but the file says");
        assertThatThrownBy(() -> Reprojection.settle(null, null).position(-12000, 300))
                .hasMessageContaining("'crs'");
        assertThatThrownBy(() -> Reprojection.settle(null, "6677").position(9e6, 4e6))
                .hasMessageContaining("outside");
        assertThatThrownBy(() -> Reprojection.settle(null, "EPSG:4267")).hasMessageContaining("grid");
        assertThatThrownBy(() -> Reprojection.settle(null, "EPSG:5880")).hasMessageContaining("reliably");
        String unknown = TOKYO_ZONE_9.replace("Tokyo", "Atlantis");
        assertThatThrownBy(() -> Reprojection.settle(unknown, null)).hasMessageContaining("shift");
        assertThat(Reprojection.settle(unknown, "6677").finish())
                .singleElement()
                .asString()
                .contains("not understood");
        Reprojection mistaken = Reprojection.settle(null, "6677");
        mistaken.position(139.7, 35.7);
        assertThatThrownBy(mistaken::finish).hasMessageContaining("look like degrees");
        for (int length = 1; length < TOKYO_ZONE_9.length(); length++) {
            String cut = TOKYO_ZONE_9.substring(0, length);
            assertThatThrownBy(() -> Reprojection.settle(cut, null), cut).isInstanceOf(BadInputException.class);
        }
    }
}
