package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.system.harness.Hamlet.point;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * Each street rule, from a drawn extract to an answer. Most towns start as this ring with no bottom, to which a test adds
 * its own way from A to B: 200 m if it is used, and 400 m round by D and C if not. Trips run from W to E, 100 m more.
 *
 * <pre>
 *        D-------C          y = 100
 *        |       |
 *    W---A . . . B---E      y = 0
 *  -50   0      200  250
 * </pre>
 */
@Execution(ExecutionMode.CONCURRENT)
class StreetRulesTest {

    private static final double DIRECT = 300;
    private static final double ROUND = 500;

    private Api api;
    private String area;

    @BeforeEach
    void makeArea() throws Exception {
        api = Deployment.EMBEDDED.admin();
        area = api.newArea();
    }

    private static DrawnMap ring() {
        return new DrawnMap()
                .node('W', -50, 0)
                .node('A', 0, 0)
                .node('B', 200, 0)
                .node('E', 250, 0)
                .node('D', 0, 100)
                .node('C', 200, 100)
                .street("WA")
                .street("ADCB")
                .street("BE");
    }

    private JsonNode load(DrawnMap map) {
        return api.result("PUT", area + "/osm", map.xml());
    }

    private Api.Answer ask(Map<String, Object> request) {
        return api.post(area + "/scenarios/default/routes", request);
    }

    private JsonNode route(List<Double> from, List<Double> to) {
        return ask(Map.of("from", from, "to", to)).expect(200);
    }

    private double metres(List<Double> from, List<Double> to) {
        return (double) Math.round(route(from, to).at("/route/length").asDouble());
    }

    private double westToEast(DrawnMap map) {
        load(map);
        return metres(point(-50, 0), point(250, 0));
    }

    private Api.Answer close(Object geometry) {
        return api.post(area + "/closures", Map.of("geometry", geometry));
    }

    private static Map<String, Object> at(double east, double north) {
        return Map.of("type", "Point", "coordinates", point(east, north));
    }

    @Test
    void aStubGivesWayToALinkThatReachesTheGoal() {
        load(ring().street("AB").node('p', 80, 20).node('q', 120, 20).way("pq", "highway=footway"));

        JsonNode answer = route(point(100, 18), point(250, 0));

        assertThat(answer.at("/route/length").asDouble()).isCloseTo(150, within(0.1));
        assertThat(answer.at("/snapped/from/distance").asDouble()).isCloseTo(18, within(0.1));
    }

    @Test
    void aStrandedPointIsNamedWithItsClosureEvenWhenTheFarSideIsNear() {
        load(ring().street("AB"));
        String closure = close(at(-10, 0)).expect(201).path("id").asString();

        assertThat(ask(Map.of("from", point(-14, 0), "to", point(250, 0))).problem(422))
                .contains("'from' is cut off by closure " + closure);
        assertThat(ask(Map.of("from", point(250, 0), "to", point(-14, 0))).problem(422))
                .contains("'to' is cut off by closure " + closure);
    }

    @Test
    void aFarOrSwappedPointIsRefusedByName() {
        load(ring());
        assertThat(ask(Map.of("from", point(0, 0), "to", point(100, 900))).problem(422))
                .contains("'to'", "800 m");

        api.result(
                "PUT",
                area + "/roads",
                Hamlet.collection(Stream.of(Hamlet.feature(
                        Map.of(),
                        Map.of(
                                "type",
                                "LineString",
                                "coordinates",
                                List.of(List.of(-8.61, 41.15), List.of(-8.6, 41.15)))))));
        assertThat(ask(Map.of("from", List.of(41.15, -8.605), "to", List.of(-8.6, 41.15)))
                        .problem(422))
                .contains("'from'", " km ", "swapped: try [-8.605, 41.15]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"highway=residential tunnel=yes", "highway=residential bridge=yes", "highway=motorway foot=yes"})
    void aStreetIsPreferredToANearerTunnelBridgeOrMotorway(String tags) {
        load(ring().street("AB").node('p', 0, 20).node('q', 200, 20).way("DpqC", tags.split(" ")));

        assertThat(route(point(100, 19), point(250, 0))
                        .at("/snapped/from/distance")
                        .asDouble())
                .isCloseTo(19, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPointOrAShortLineClosesOnlyItsStretch(boolean isPoint) {
        load(ring().street("AB"));
        close(isPoint ? at(100, 0) : Map.of("type", "LineString", "coordinates", List.of(point(95, 1), point(105, 1))))
                .expect(201);

        assertThat(metres(point(80, 0), point(-50, 0))).isEqualTo(130);
        assertThat(metres(point(120, 0), point(250, 0))).isEqualTo(130);
        assertThat(metres(point(80, 0), point(120, 0))).isEqualTo(560);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge=yes", "tunnel=yes"})
    void aPolygonClosesTheStreetLevelUnlessAskedForAll(String level) {
        load(ring().street("AB", level).node('p', 100, -30).node('q', 100, 30).street("pq"));
        Map<String, Object> zone = Hamlet.box(80, -20, 120, 20);

        assertThat(close(zone).expect(201).at("/warnings/0").asString()).contains("allLevels");
        assertThat(metres(point(-50, 0), point(250, 0))).isEqualTo(DIRECT);
        api.post(area + "/closures", Map.of("geometry", zone, "allLevels", true))
                .expect(201);
        assertThat(metres(point(-50, 0), point(250, 0))).isEqualTo(ROUND);
    }

    @Test
    void aMultiPolygonWithAHoleIsHandledAndOneThatTouchesNothingIsRefused() {
        load(ring().street("AB"));
        Function<Map<String, Object>, Object> ringOf = box -> ((List<?>) box.get("coordinates")).get(0);
        List<Object> holed =
                List.of(ringOf.apply(Hamlet.box(40, -30, 160, 30)), ringOf.apply(Hamlet.box(60, -10, 140, 10)));

        JsonNode closure = close(Map.of(
                        "type",
                        "MultiPolygon",
                        "coordinates",
                        List.of(holed, List.of(ringOf.apply(Hamlet.box(220, -5, 230, 5))))))
                .expect(201);

        assertThat(closure.path("length").asDouble()).isCloseTo(50, within(0.1));
        assertThat(metres(point(70, 0), point(130, 0))).isEqualTo(60);
        assertThat(ask(Map.of("from", point(100, 0), "to", point(0, 0))).problem(422))
                .contains("'from' is cut off");
        assertThat(close(Hamlet.box(50, 40, 150, 60)).problem(422)).contains("touches no road");
    }

    @Test
    void someoneInsideAClosedZoneIsLedOutByTheShortestWayWithAWarning() {
        load(ring().street("AB"));
        close(Hamlet.box(-20, -20, 150, 10)).expect(201);

        JsonNode answer = route(point(30, 0), point(250, 0));

        assertThat(answer.at("/route/length").asDouble()).isCloseTo(30 + 400 + 50, within(0.1));
        assertThat(answer.at("/warnings/0").asString()).contains("inside closure", "first 40 m");
    }

    @Test
    void theWayOutOfAZoneCanCrossABridgeThatItSpared() {
        load(ring().node('p', 50, 0)
                .node('q', 70, 0)
                .street("Ap")
                .street("pq", "bridge=yes")
                .street("qB"));
        close(Hamlet.box(-100, -20, 90, 150)).expect(201);

        assertThat(metres(point(40, 0), point(250, 0))).isEqualTo(210);
    }

    @Test
    void aShelterInAClosedZoneIsNotUsedThoughItsRoadIsOpen() {
        load(ring().street("AB")
                .node('p', 100, 70, "emergency=assembly_point", "name=Burning")
                .node('q', 250, 2, "emergency=assembly_point", "name=Safe")
                .node('r', 0, 40)
                .node('s', 60, 40)
                .street("rs"));
        api.result("POST", area + "/estimates", Map.of("shelters", true));
        assertThat(ask(Map.of("from", point(0, 100)))
                        .expect(200)
                        .at("/route/shelter/name")
                        .asString())
                .isEqualTo("Burning");

        close(Hamlet.box(40, 30, 120, 80)).expect(201);

        assertThat(ask(Map.of("from", point(0, 100)))
                        .expect(200)
                        .at("/route/shelter/name")
                        .asString())
                .isEqualTo("Safe");
    }

    @Test
    void walkersIgnoreOnewayAndObeyOnewayFoot() {
        assertThat(westToEast(ring().street("BA", "oneway=yes"))).isEqualTo(DIRECT);
        assertThat(westToEast(ring().street("BA", "oneway:foot=yes"))).isEqualTo(ROUND);
        assertThat(metres(point(250, 0), point(-50, 0))).isEqualTo(DIRECT);
    }

    @Test
    void theMostSpecificAccessTagWinsAndBarriersStopRoutes() {
        assertThat(westToEast(ring().street("AB", "access=no", "foot=yes"))).isEqualTo(DIRECT);
        assertThat(westToEast(ring().street("AB", "access=yes", "foot=no"))).isEqualTo(ROUND);
        assertThat(westToEast(
                        ring().node('g', 100, 0, "barrier=gate", "locked=yes").street("AgB")))
                .isEqualTo(ROUND);
        assertThat(westToEast(ring().node('g', 100, 0, "barrier=wall").street("AgB")))
                .isEqualTo(ROUND);
        assertThat(westToEast(ring().node('g', 100, 0, "barrier=bollard").street("AgB")))
                .isEqualTo(DIRECT);
    }

    @Test
    void aPrivateWayServesOnlyTheStartAndTheEnd() {
        assertThat(westToEast(ring().street("AB", "access=private"))).isEqualTo(ROUND);
        assertThat(metres(point(20, 0), point(250, 0))).isEqualTo(230);
        assertThat(metres(point(-50, 0), point(180, 0))).isEqualTo(230);
    }

    @Test
    void aTrunkRoadIsWalkableUnlessTaggedOtherwise() {
        assertThat(westToEast(ring().way("AB", "highway=trunk"))).isEqualTo(DIRECT);
        assertThat(westToEast(ring().way("AB", "highway=trunk", "foot=no"))).isEqualTo(ROUND);
    }

    @Test
    void aPedestrianSquareIsWalkedAroundItsEdge() {
        assertThat(westToEast(ring().node('p', 0, -10)
                        .node('q', 200, -10)
                        .node('r', 200, 30)
                        .node('s', 0, 30)
                        .way("ApqBrsA", "highway=pedestrian", "area=yes")))
                .isEqualTo(DIRECT + 20);
    }

    @Test
    void aWheelchairTakesStepsOnlyWithARamp() {
        Map<String, Object> request = Map.of("from", point(-50, 0), "to", point(250, 0), "profile", "wheelchair");

        assertThat(westToEast(ring().way("AB", "highway=steps"))).isEqualTo(DIRECT);
        assertThat(ask(request).expect(200).at("/route/length").asDouble()).isCloseTo(ROUND, within(0.1));
        load(ring().way("AB", "highway=steps", "ramp:wheelchair=yes"));
        assertThat(ask(request).expect(200).at("/route/length").asDouble()).isCloseTo(DIRECT, within(0.1));
    }

    @Test
    void anyEntranceOfALargeParkCounts() {
        load(ring().way("AB", "highway=footway")
                .node('p', 20, -60)
                .node('q', 180, -60)
                .node('r', 180, 60)
                .node('s', 20, 60)
                .way("pqrsp", "leisure=park"));
        api.result("POST", area + "/estimates", Map.of("shelters", true));

        assertThat(ask(Map.of("from", point(-50, 0)))
                        .expect(200)
                        .at("/route/length")
                        .asDouble())
                .isCloseTo(70, within(0.1));
        assertThat(ask(Map.of("from", point(250, 0)))
                        .expect(200)
                        .at("/route/length")
                        .asDouble())
                .isCloseTo(70, within(0.1));
    }

    @Test
    void brokenDataKeepsWhatIsUsableNeverBridgesAGapAndIsCounted() {
        // Way 4 lacks its node X. Ways 5 and 6 are a building and its courtyard, and way 7 crosses itself.
        JsonNode imported = load(ring().node('m', 80, 0)
                .node('n', 120, 0)
                .street("AmXnB")
                .node('a', 20, 20)
                .node('b', 60, 20)
                .node('c', 60, 60)
                .node('d', 20, 60)
                .way("abcda")
                .node('e', 30, 30)
                .node('f', 50, 30)
                .node('g', 40, 50)
                .way("efge")
                .node('h', 100, 20)
                .node('i', 120, 40)
                .node('j', 120, 20)
                .node('k', 100, 40)
                .way("hijkh", "building=yes")
                .multipolygon(5, 6, "building=yes"));

        assertThat(metres(point(-50, 0), point(250, 0))).isEqualTo(ROUND);
        assertThat(metres(point(-50, 0), point(80, 0))).isEqualTo(130);
        assertThat(api.all(area + "/buildings"))
                .hasSize(2)
                .allMatch(building -> building.at("/geometry/coordinates").size() == 2);
        assertThat(Api.strings(imported.path("warnings"))).anyMatch(warning -> warning.contains(": 1 (first: way 4)"));
    }

    @Test
    void numbersAreReadAsMappersWriteThemAndRoofsShedNoDebris() {
        load(ring().street("AB", "width=3,5")
                .node('a', 20, 5)
                .node('b', 30, 5)
                .node('c', 30, 15)
                .way("abca", "building=yes", "building:levels=2;3")
                .way("abca", "building=yes", "height=7 m")
                .way("abca", "building=roof")
                .way("abca", "building=no"));

        assertThat(api.all(area + "/buildings"))
                .extracting(building -> building.at("/properties/storeys").asInt())
                .containsExactlyInAnyOrder(3, 2);
        JsonNode street =
                api.get(area + "/scenarios/default/links/4-0").expect(200).path("properties");
        assertThat(street.path("width").asDouble()).isEqualTo(3.5);
        assertThat(street.path("debrisCount").asInt()).isEqualTo(2);
    }

    @Test
    void aBusShelterIsNoEvacuationShelter() {
        load(ring().node('p', 10, 5, "amenity=shelter").node('q', 190, 5, "emergency=assembly_point", "name=Square"));

        api.result("POST", area + "/estimates", Map.of("shelters", true));

        assertThat(api.all(area + "/shelters"))
                .extracting(shelter -> shelter.at("/properties/name").asString())
                .containsExactly("Square");
    }
}
