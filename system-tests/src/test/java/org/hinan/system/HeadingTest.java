package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hinan.system.harness.Hamlet.cells;
import static org.hinan.system.harness.LiveHamlet.brief;

import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** A walker in the {@link Hamlet} keeps a shelter until there is a reason to change it, and is told that reason. */
class HeadingTest {
    private static final List<Double> A = Hamlet.node('A');

    private static String toward(LiveHamlet town, String heading) {
        JsonNode answer = town.ask(Map.of("position", A, "heading", heading));
        return brief(answer) + " " + answer.path("change").asString("-");
    }

    private static void addShelter(LiveHamlet town, String cells) {
        town.load(
                "shelters",
                "id,name,lon,lat,capacity",
                "east,East Hall," + cells('E') + ",10",
                "south,South Park," + cells('F') + ",10",
                "new,New School," + cells + ",5");
    }

    @ParameterizedTest
    @EnumSource
    void theShelterStaysUntilItIsFullCutOffOrClosed(Deployment deployment) throws Exception {
        LiveHamlet town = LiveHamlet.of(deployment.admin());
        assertThat(brief(town.myShelter(A))).isEqualTo("east: AB BE");
        assertThat(toward(town, "south")).isEqualTo("south: AF -");

        town.report("south", "occupancy", 10);
        assertThat(toward(town, "south")).isEqualTo("east: AB BE full");
        town.report("east", "status", "full");
        assertThat(toward(town, "south")).isEqualTo("south full: AF -");

        town.report("east", "status", "open");
        town.close("AF");
        assertThat(toward(town, "south")).isEqualTo("east: AB BE cut-off");
        town.report("south", "status", "closed");
        assertThat(toward(town, "south")).isEqualTo("east: AB BE closed");
        assertThat(town.with("Accept-Language", "ja")
                        .ask(Map.of("position", A, "heading", "south"))
                        .at("/warnings/0")
                        .asString())
                .startsWith("向かっていた避難所は閉鎖");
    }

    @Test
    void placesAreHeldAtTheShelterThatWasShownWhileItHasRoom() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        Map<String, Object> six = Map.of("position", A, "heading", "south", "size", 6);

        assertThat(brief(town.register(six).first())).isEqualTo("south held: AF");
        JsonNode second = town.register(six).first();
        assertThat(brief(second)).isEqualTo("east held: AB BE");
        assertThat(second.path("change").asString()).isEqualTo("full");
    }

    @Test
    void aRegisteredWalkerWhoseGpsDriftsOntoTheOtherPavementIsNotTurnedBack() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        LiveHamlet town = new LiveHamlet(api, api, api.newArea());
        DrawnMap map = new DrawnMap()
                .node('A', 0, 0)
                .node('B', 400, 0)
                .node('C', 0, 10)
                .node('D', 400, 10)
                .street("AB")
                .street("AC")
                .street("CD");
        api.result("PUT", town.area() + "/osm", map.xml());
        town.load("shelters", "id,name,lon,lat,capacity", "hall,Hall," + cells(400, 0) + ",10");
        town.load("people", "lon,lat", cells(0, 0));
        town.publish(town.plan(Map.of()));
        LiveHamlet.Phone phone = town.register(A, 1);

        assertThat(town.myShelter(Hamlet.point(200, 7)).at("/route/length").asDouble())
                .isCloseTo(610, within(1.0));
        assertThat(phone.moveTo(Hamlet.point(200, 7)).at("/route/length").asDouble())
                .isCloseTo(200, within(1.0));
        assertThat(phone.now().at("/route/length").asDouble()).isCloseTo(200, within(1.0));
        assertThat(phone.moveTo(Hamlet.point(220, 20)).at("/route/length").asDouble())
                .isCloseTo(630, within(1.0));
    }

    @Test
    void someoneAtABarrierWhoseGpsDriftsPastItIsNotSentThroughIt() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        LiveHamlet.Phone phone = town.register(Hamlet.point(80, 0), 1);
        town.admin()
                .post(
                        town.area() + "/closures",
                        Map.of(
                                "geometry",
                                Map.of(
                                        "type",
                                        "LineString",
                                        "coordinates",
                                        List.of(Hamlet.point(100, -5), Hamlet.point(100, 5)))))
                .expect(201);
        String round = "AB DA CD BC BE";
        List<Double> past = Hamlet.point(106, 1);

        assertThat(brief(phone.now())).isEqualTo("east held: " + round);
        assertThat(brief(phone.moveTo(past))).isEqualTo("east held: " + round);
        assertThat(brief(phone.moveTo(Hamlet.point(100.5, 0)))).isEqualTo("east held: " + round);
        Map<String, Object> onward = Map.of("position", past, "heading", "east", "previous", Hamlet.point(80, 0));
        assertThat(brief(town.ask(onward))).isEqualTo("east: " + round);
        assertThat(brief(town.register(onward).now())).isEqualTo("east held: " + round);

        JsonNode afresh = town.myShelter(past);
        assertThat(brief(afresh)).isEqualTo("east: AB BE");
        assertThat(afresh.path("warnings").toString()).contains("Do not pass the closure");
        assertThat(town.myShelter(Hamlet.point(100, 0)).path("warnings").toString())
                .contains("inside closure “Road closed”");
        assertThat(brief(phone.moveTo(Hamlet.point(130, 0)))).isEqualTo("east held: AB BE");
    }

    @Test
    void aNewcomerIsNotSentFarRoundAClosureWhileAnotherShelterIsNear() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        LiveHamlet town = new LiveHamlet(api, api, api.newArea());
        DrawnMap map = new DrawnMap()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('N', 0, 900)
                .node('M', 100, 900)
                .node('S', -300, 0)
                .street("AB")
                .way("ANMB", "highway=footway")
                .way("AS", "highway=service");
        api.result("PUT", town.area() + "/osm", map.xml());
        town.load(
                "shelters",
                "id,name,lon,lat,capacity",
                "over,Over," + cells(100, 0) + ",10",
                "west,West," + cells(-300, 0) + ",10");
        town.load("people", "lon,lat", cells(0, 0));
        town.publish(town.plan(Map.of()));
        town.close("1-0");

        assertThat(town.myShelter(A).at("/shelter/id").asString()).isEqualTo("west");
        assertThat(town.ask(Map.of("position", A, "heading", "over"))
                        .at("/shelter/id")
                        .asString())
                .isEqualTo("over");
    }

    @Test
    void aPartyThatWasMovedIsToldWhyOnce() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        LiveHamlet.Phone phone = town.register(A, 2);
        town.close("BE");

        Api.Answer news = phone.api().get(LiveHamlet.ME);
        assertThat(news.expect(200).path("change").asString()).isEqualTo("cut-off");
        assertThat(phone.api()
                        .with("If-None-Match", news.header("ETag"))
                        .get(LiveHamlet.ME)
                        .status())
                .isEqualTo(304);
        assertThat(phone.now().path("change").isNull()).isTrue();
    }

    @Test
    void nobodyIsSentOnFromAnOpenShelterWithRoom() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        LiveHamlet.Phone phone = town.register(A, 2);
        addShelter(town, cells(100, 5));
        List<Double> there = Hamlet.point(95, 0);

        assertThat(brief(town.myShelter(A))).isEqualTo("east: AB BE");
        assertThat(brief(town.myShelter(there))).isEqualTo("new: AB");
        assertThat(town.ask(Map.of("position", there, "heading", "east"))
                        .path("change")
                        .asString())
                .isEqualTo("at-shelter");
        JsonNode moved = phone.moveTo(there);
        assertThat(brief(moved) + " " + moved.path("change").asString()).isEqualTo("new held: AB at-shelter");

        town.report("new", "status", "full");
        assertThat(brief(town.myShelter(there))).isEqualTo("east: AB BE");
    }

    @Test
    void someoneInAShelterOffTheRoadIsNotLedToTheRoadAndBack() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        addShelter(town, cells(100, -90));

        JsonNode answer = town.myShelter(Hamlet.point(105, -85));
        assertThat(answer.at("/shelter/id").asString()).isEqualTo("new");
        assertThat(answer.at("/route/length").asDouble()).isZero();
    }

    @Test
    void someoneAcrossACanalFromAShelterIsNotAtIt() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        LiveHamlet town = new LiveHamlet(api, api, api.newArea());
        DrawnMap map = new DrawnMap()
                .node('A', 0, -60)
                .node('B', 200, -60)
                .node('C', 200, 60)
                .node('D', 0, 60)
                .street("ABCD")
                .node('a', -100, -5)
                .node('b', 150, -5)
                .node('c', 150, 5)
                .node('d', -100, 5)
                .way("abcda", "natural=water");
        api.result("PUT", town.area() + "/osm", map.xml());
        town.load("shelters", "id,name,lon,lat,capacity", "hall,Hall," + cells(50, 15) + ",10");
        town.load("people", "lon,lat", cells(0, -60));
        town.publish(town.plan(Map.of()));

        assertThat(town.myShelter(Hamlet.point(50, 20)).at("/route/length").asDouble())
                .isZero();
        assertThat(town.myShelter(Hamlet.point(50, -15)).at("/route/length").asDouble())
                .isCloseTo(465, within(1.0));
    }

    @Test
    void aWalkerPassesAShelterWhosePlacesThePlanHasPromisedToOthers() throws Exception {
        LiveHamlet town = LiveHamlet.of(Deployment.EMBEDDED.admin());
        addShelter(town, cells(100, 0));
        town.load("people", "id,lon,lat,size", "family," + cells('A') + ",4", "neighbours," + cells(110, 0) + ",5");
        town.publish(town.plan(Map.of("method", "greedy")));

        assertThat(brief(town.ask(Map.of("position", Hamlet.point(100, 0), "heading", "east"))))
                .isEqualTo("east: AB BE");
    }
}
