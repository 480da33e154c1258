package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ElementState;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.hinan.system.harness.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each view of the dashboard, on a {@link Hamlet} in which the area and the east shelter have markup for a name. */
@TakesEveryCore
class DashboardTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private RunningSuite suite;
    private Api api;
    private String area;
    private Visit visit;
    private Page page;

    @BeforeEach
    void open() throws Exception {
        suite = Deployment.EMBEDDED.suite();
        api = suite.admin();
        area = Hamlet.load(api);
        api.put(area, Map.of("name", MARKUP)).expect(200);
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,name,lon,lat,capacity",
                        "east," + MARKUP + "," + Hamlet.cells('E') + ",10",
                        "south,South Park," + Hamlet.cells('F') + ",10"));
        visit = Visit.open(
                suite,
                new Browser.NewContextOptions().setViewportSize(1100, 700).setLocale("en-GB"));
        visit.context().addInitScript("window.confirm = () => true");
        page = visit.page();
    }

    @AfterEach
    void close() {
        if (visit != null) {
            assertThat(page.locator("img[src=x]").count()).isZero();
            visit.close();
        }
    }

    /** Opens a view with the map centred on a point of the hamlet. */
    private void show(String view, double east, double north) {
        List<Double> centre = Hamlet.point(east, north);
        page.navigate("%s/?area=%s&view=%s&at=%s,%s,17#key=%s"
                .formatted(
                        visit.address(),
                        area.substring(area.lastIndexOf('/') + 1),
                        view,
                        centre.get(0),
                        centre.get(1),
                        suite.adminKey()));
        await("h1");
    }

    private void await(String selector) {
        page.waitForSelector("body[data-state=ready] " + selector);
    }

    private void pickTheCentreByKeyboard() {
        page.press(".map canvas", "Enter");
    }

    @Test
    void riskShowsAStreetsBuildingsTakesClosuresAndFindsWhoIsCutOff() {
        show("risk", 100, 0);
        pickTheCentreByKeyboard();
        await("#details table");
        assertThat(page.locator("#details tbody tr").count()).isEqualTo(3);
        assertThat(page.url()).contains("link=AB");
        visit.assertAccessible();

        page.click("#draw-closure");
        page.click(".map canvas");
        page.fill("#closure-reason", MARKUP);
        page.click("#save-closure");
        await("#closures .what-if");
        assertThat(page.textContent("#closures")).contains(MARKUP);
        assertThat(page.textContent("#details")).contains(MARKUP);
        assertThat(api.all(area + "/closures")).isEmpty();
        page.click("#closures button.plain");
        await("#close-street");
        assertThat(api.all(area + "/scenarios/default/closures")).isEmpty();

        page.click("#choose-intensity-7");
        await("#find-cut-off");
        page.click("#find-cut-off");
        assertThat(page.textContent("#isolation .figures")).contains("Expected cut off");
        assertThat(api.get(area + "/scenarios/intensity-7")
                        .expect(200)
                        .path("intensity")
                        .asDouble())
                .isEqualTo(6.75);
        assertThat(api.get(area + "/scenarios/default")
                        .expect(200)
                        .path("model")
                        .asString())
                .isEqualTo("count");
    }

    @Test
    void routesMoveAlongTheFrontAndTheAddressRestoresThemInJapanese() {
        show("routes", 0, 0);
        page.selectOption("#detour", "2");
        pickTheCentreByKeyboard();
        await("#route table");
        assertThat(page.textContent("#route")).contains("South Park");

        page.navigate(page.url() + "&to=" + Hamlet.cells('E'));
        await("#choice");
        assertThat(page.textContent("#route tbody tr")).contains("Safest", "420 m");
        page.locator("circle.choice").first().click();
        assertThat(page.textContent("#route tbody tr")).contains("Chosen", "300 m");
        visit.assertAccessible();

        page.click("#language");
        await("#choice");
        assertThat(page.getAttribute("html", "lang")).isEqualTo("ja");
        assertThat(page.textContent("#route tbody tr")).contains("選択中", "300 m");
    }

    @Test
    void aRouteForSomeoneWithNeedsEndsAtAWelfareShelterAndShowsItsLastStretch() {
        api.result(
                "PUT",
                area + "/shelters",
                Hamlet.csv(
                        "id,name,lon,lat,welfare",
                        "hall,Hall," + Hamlet.cells('E') + ",false",
                        "care,Care Home," + Hamlet.cells(-120, 0) + ",true"));
        show("routes", 0, 0);
        pickTheCentreByKeyboard();
        await("#route table");
        assertThat(page.textContent("#route")).contains("To Hall");

        page.check("#needs");
        await("#route .tag.good");
        assertThat(page.textContent("#route"))
                .contains("Care Home", "Welfare shelter", "includes 120 m", "No mapped way");
        visit.assertAccessible();
    }

    @Test
    void sheltersAreComparedReplayedPublishedAndWatchedAndTheBriefingShowsThePlan() {
        show("shelters", 100, -100);
        page.click("#compare");
        await(".drawer table");
        assertThat(page.locator(".drawer svg.plot .curve").count()).isEqualTo(5);
        assertThat(page.textContent(".loads")).contains(MARKUP);

        page.click("#replay-crowd");
        page.press("#frame", "End");
        assertThat(page.textContent("#replay")).contains("100% in");
        page.check("#drill");
        page.click("#publish");
        await("#published .tag");
        assertThat(api.get(area + "/published").expect(200).path("drill").asBoolean())
                .isTrue();
        page.click("#start-report");
        page.fill("#report-count", "7");
        page.click("#report");
        await("#occupancy td:text-is('7')");
        assertThat(page.textContent("#occupancy")).contains(MARKUP);
        visit.assertAccessible();

        api.send("PATCH", area + "/shelters/south", Map.of("status", "closed")).expect(200);
        page.click("#tab-briefing");
        await("#print");
        assertThat(page.textContent(".briefing"))
                .contains(
                        "Briefing: " + MARKUP,
                        "Published as a drill",
                        "Plan again",
                        "not been validated",
                        "Assumptions");
        assertThat(page.textContent(".briefing .loads")).contains(MARKUP);
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('.picture img')].filter(image => image.naturalWidth > 500).length"))
                .isEqualTo(2);
        visit.assertAccessible();
    }

    @Test
    void districtsSayWhyNoPlanIsValidAndAPointOfTheFrontIsPublished() {
        api.result(
                "PUT",
                area + "/districts",
                Hamlet.collection(Stream.of(
                        Hamlet.feature(
                                Map.of("id", "centre", "name", MARKUP, "population", 8), Hamlet.box(-30, -50, 210, 90)),
                        Hamlet.feature(
                                Map.of("id", "edge", "name", "Edge", "population", 9), Hamlet.box(210, -50, 330, 20)),
                        Hamlet.feature(
                                Map.of("id", "lane", "name", "Lane", "population", 1),
                                Hamlet.box(-30, -370, 30, -50)))));
        show("districts", 100, -100);
        page.fill("#max-distance", "600");
        page.fill("#max-ratio", "0.5");
        page.click("#make-plan");
        await("#no-plan");
        assertThat(page.textContent("#no-plan")).contains(MARKUP, "load ratio 0.9");

        page.fill("#max-distance", "600");
        page.fill("#max-ratio", "2");
        page.click("#make-plan");
        await("#count");
        assertThat(page.textContent(".loads")).contains(MARKUP, "17 / 10");
        page.locator("circle.choice").last().click();
        assertThat(page.textContent(".loads")).contains("9 / 10").doesNotContain("17");
        page.click("#publish");
        await("#published .tag");
        assertThat(api.get(area + "/published").expect(200).path("index").asInt())
                .isOne();
        assertThat(page.textContent("#published")).contains("It is the plan shown");
        page.press("#choice", "Home");
        assertThat(page.textContent("#published")).contains("another plan");
        assertThat(page.waitForDownload(() -> page.click(".drawer button:text-is('CSV')"))
                        .path())
                .content()
                .contains("shelterName");
        visit.assertAccessible();

        page.click("#language");
        await("#count");
        assertThat(page.textContent(".assumptions")).contains("地区").doesNotContain("Everyone");
    }

    @Test
    void restorationTakesEditedCrewsAndSitesAndItsSliderReopensRoads() {
        api.post(area + "/closures", Map.of("links", List.of("BE"), "reason", MARKUP, "repairDays", 9))
                .expect(201);
        show("restoration", 0, -200);
        page.click("summary:text-is('Crews')");
        page.click("#crews tbody tr:last-child button.quiet");
        page.fill("#crews input", MARKUP);
        page.click("summary:text-is('Sites')");
        page.fill("#sites input", "2");
        page.click("#add-site");
        pickTheCentreByKeyboard();
        page.click("#make-plan");
        await("#day");

        assertThat(page.textContent("#plan-figures")).contains("day 5");
        assertThat(page.locator(".gantt rect").count()).isEqualTo(2);
        assertThat(page.textContent(".card")).contains("0 / 2 open");
        page.press("#day", "End");
        assertThat(page.textContent(".card")).contains("2 / 2 open");
        assertThat(page.url()).contains("day=5");
        page.click("summary:text-is('Sites')");
        assertThat(page.inputValue("#sites input")).isEqualTo("2");
        assertThat(page.textContent(".panel")).contains(MARKUP);
        visit.assertAccessible();
    }

    @Test
    void aNewScheduleKeepsWhatTheShownOneWasAskedForThroughTheApi() {
        api.result("PUT", area + "/damage", Hamlet.csv("id,link id,severity", "slide,BE,great"));
        api.result("POST", area + "/scenarios/default/restorations", """
                {"crews": [{"id": "diggers", "rate": 10}], "withReported": true, "defaultSpeed": 7,
                 "damage": [{"link": "AF", "work": 50}], "repairDaysBySeverity": {"great": 60}}
                """);
        show("restoration", 0, -200);
        await("#day");
        page.click("summary:text-is('Sites')");
        assertThat(page.locator("#sites input").first().getAttribute("placeholder"))
                .isEqualTo("60");

        planAgain();
        assertThat(page.textContent("#plan-figures")).contains("day 65");
        List<JsonNode> plans = api.all(area + "/restorations");
        assertThat(plans).hasSize(2);
        assertThat(plans.get(0).path("objective")).isEqualTo(plans.get(1).path("objective"));
        visit.assertAccessible();

        page.uncheck("#keep-settings");
        planAgain();
        assertThat(page.textContent("#plan-figures")).contains("day 8");
    }

    @Test
    void newShelterPlansAndDistrictPlansKeepTheShownOnesSettings() {
        api.result(
                "PUT",
                area + "/districts",
                Hamlet.collection(Stream.of(
                        Hamlet.feature(Map.of("id", "centre", "population", 8), Hamlet.box(-30, -50, 210, 90)))));
        String scenario = area + "/scenarios/default";
        api.result("POST", scenario + "/assignments", Map.of("capacityFactor", 2, "keepWithin", 50));
        api.result("POST", scenario + "/district-plans", Map.of("pins", Map.of("centre", "south")));

        show("shelters", 100, -100);
        planAgain();
        show("districts", 100, -100);
        planAgain();

        assertThat(api.all(area + "/assignments"))
                .extracting(
                        plan -> plan.at("/parameters/capacityFactor").asInt(),
                        plan -> plan.at("/parameters/keepWithin").asInt(0))
                .containsExactly(tuple(2, 50), tuple(2, 50));
        assertThat(api.all(area + "/district-plans"))
                .extracting(plan -> api.get(
                                "/api/v1/district-plans/" + plan.path("id").asString())
                        .expect(200)
                        .at("/parameters/pins/centre")
                        .asString(""))
                .containsExactly("south", "south");
    }

    private void planAgain() {
        ElementHandle button = page.waitForSelector("#make-plan");
        button.click();
        button.waitForElementState(ElementState.HIDDEN);
        await("#make-plan");
    }

    @Test
    void anAreaIsMadeAndAFileIsCheckedMendedAndImported() {
        String id = "made-" + UUID.randomUUID();
        show("data", 0, 0);
        page.fill("#new-name", "Made");
        page.fill("#new-id", id);
        page.click("#make-area");
        await("h2:text-is('Made')");
        byte[] file = Hamlet.csv("name,lon,lat,Beds", MARKUP + "," + Hamlet.cells('E') + ",25", "Nowhere,,,3");

        page.setInputFiles("#files", new FilePayload("shelters.csv", "text/csv", file));
        await(".import .primary");
        assertThat(page.textContent(".import")).contains(MARKUP, "'Beds'", "no position");
        assertThat(api.all("/api/v1/areas/" + id + "/shelters")).isEmpty();
        page.fill("input[name='column.capacity']", "Beds");
        page.press("input[name='column.capacity']", "Tab");
        await(".import td:text-is('25')");
        visit.assertAccessible();
        page.click(".import .primary");
        await(".imported");
        assertThat(api.all("/api/v1/areas/" + id + "/shelters")
                        .get(0)
                        .at("/properties/capacity")
                        .asInt())
                .isEqualTo(25);

        page.click("#tab-risk");
        assertThat(page.textContent("body[data-state=empty] .notice")).contains("no roads");
    }

    @Test
    void aKeyIsMadeAndRevoked() {
        String name = MARKUP + UUID.randomUUID();
        show("keys", 0, 0);
        page.fill("#key-name", name);
        page.click("#make-key");
        Api holder = api.withKey(page.inputValue("#new-key").replaceFirst(".*#key=", ""));
        assertThat(holder.get("/api/v1/me").expect(200).path("role").asString()).isEqualTo("viewer");
        Locator row = page.locator("#keys tr", new Page.LocatorOptions().setHasText(name));
        row.waitFor();
        visit.assertAccessible();

        row.locator("button").click();
        row.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));

        holder.get("/api/v1/me").problem(401);
    }
}
