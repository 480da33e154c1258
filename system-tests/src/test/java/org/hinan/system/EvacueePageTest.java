package org.hinan.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Geolocation;
import java.util.List;
import java.util.Map;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.LiveHamlet;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.hinan.system.harness.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The evacuee page on a phone that stands at A in the {@link Hamlet}, 300 m from the east shelter. */
@TakesEveryCore
class EvacueePageTest {

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private LiveHamlet town;
    private Visit visit;
    private Page page;

    @BeforeEach
    void pickUpThePhone() throws Exception {
        RunningSuite suite = Deployment.EMBEDDED.suite();
        Api admin = suite.admin();
        town = new LiveHamlet(admin, suite.anonymous(), Hamlet.load(admin));
        visit = Visit.open(
                suite,
                new Browser.NewContextOptions()
                        .setViewportSize(360, 700)
                        .setIsMobile(true)
                        .setHasTouch(true)
                        .setLocale("en-GB")
                        .setPermissions(List.of("geolocation")));
        page = visit.page();
        page.clock().install();
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        standAt(Hamlet.node('A'));
    }

    @AfterEach
    void putItDown() {
        if (visit != null) {
            visit.close();
        }
    }

    @Test
    void guidesNoticesAChangeAndKeepsItOffline() {
        String east = "east," + MARKUP + "," + Hamlet.cells('E') + ",10";
        String south = "south,South Park," + Hamlet.cells('F') + ",10";
        town.admin().result("PUT", town.area() + "/shelters", Hamlet.csv("id,name,lon,lat,capacity", east, south));
        town.publish(town.plan(Map.of()));
        open();
        assertThat(bytesLoaded()).isBetween(5_000, 100_000);
        visit.assertAccessible();

        page.tap("#locate");
        assertThat(page.locator("#shelter")).hasText(MARKUP);
        assertThat(page.locator("#distance")).hasText("300 m");
        assertThat(page.locator("#steps li").last()).hasText("Arrive at " + MARKUP + ".");
        assertThat(page.locator("#sketch .way")).isAttached();
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);

        town.report("east", "status", "closed");
        awaitPoll();
        assertThat(page.locator("#change")).containsText("Your shelter is now South Park.");
        assertThat(page.locator("#offline")).isHidden();

        page.evaluate("navigator.serviceWorker.ready.then(() => true)");
        visit.tolerate("ERR_INTERNET_DISCONNECTED");
        visit.context().setOffline(true);
        assertThat(page.locator("#offline")).containsText("No connection");
        page.clock().fastForward("07:00");
        assertThat(page.reload().fromServiceWorker()).isTrue();
        assertThat(page.locator("#shelter")).hasText("South Park");
        assertThat(page.locator("#offline")).containsText("7 minutes ago");
        assertThat(page.locator("#change")).isInViewport();
        visit.assertAccessible();

        page.tap("#acknowledge");
        page.tap("#language");
        visit.context().setOffline(false);
        assertThat(page.locator("#steps")).containsText("南へ向かい");
        assertThat(page.locator("#offline, #change")).hasCount(0);
        assertTheWorkerKeepsToThePage();
    }

    @Test
    void holdsPlacesUntilTheArrival() {
        town.publish(town.plan(Map.of()));
        open();
        page.tap("#locate");
        holdPlaces(3);
        page.tap("#release");
        page.tap("#yes");
        assertThat(page.locator("#register")).isVisible();
        assertThat(town.rooms()).contains("east 0+0, 10 left");

        holdPlaces(4);
        assertThat(page.waitForResponse("**/evacuees/me", page::reload).status())
                .isEqualTo(304);
        assertThat(town.rooms()).contains("east 0+4, 6 left");
        String start = page.getAttribute("#sketch .you", "transform");
        standAt(Hamlet.point(250, 0));
        assertThat(page.locator("#sketch .you")).not().hasAttribute("transform", start);
        awaitPoll();
        assertThat(page.locator("#distance")).hasText("50 m");
        assertThat(page.locator("#change")).isHidden();

        // The shelter closes between the last poll and the tap.
        page.tap("#arrive");
        visit.assertAccessible();
        town.report("east", "status", "closed");
        page.tap("#yes");
        assertThat(page.locator("#trouble")).containsText("Your arrival was not recorded");
        assertThat(page.locator("#shelter")).hasText("South Park");

        page.tap("#acknowledge");
        page.tap("#arrive");
        page.tap("#yes");
        assertThat(page.locator("body")).hasAttribute("data-state", "arrived");
        assertThat(town.rooms()).containsExactly("south 4+0, 6 left");
    }

    @Test
    void aWalkerWhosePositionsAreTurnedAwayStillHearsOfAChange() {
        town.publish(town.plan(Map.of()));
        open();
        page.tap("#locate");
        holdPlaces(2);
        page.evaluate("""
                () => {
                    const real = window.fetch;
                    window.fetch = (url, request) =>
                        request.method === 'PATCH' ? Promise.resolve(Response.json({}, {status: 503})) : real(url, request);
                }""");
        String start = page.getAttribute("#sketch .you", "transform");
        standAt(Hamlet.point(100, 0));
        assertThat(page.locator("#sketch .you")).not().hasAttribute("transform", start);

        town.report("east", "status", "closed");
        awaitPoll();

        assertThat(page.locator("#change")).containsText("Your shelter is now South Park.");
        assertThat(page.locator("#offline")).isVisible();
    }

    @Test
    void keepsTheShelterThatItShowedAndHoldsPlacesThere() {
        town.publish(town.plan(Map.of()));
        town.report("east", "status", "closed");
        open();
        page.tap("#locate");
        assertThat(page.locator("#shelter")).hasText("South Park");
        town.report("east", "status", "open");

        String start = page.getAttribute("#sketch .you", "transform");
        standAt(Hamlet.point(0, -40));
        assertThat(page.locator("#sketch .you")).not().hasAttribute("transform", start);
        awaitPoll();
        assertThat(page.locator("#distance")).hasText("310 m");
        assertThat(page.locator("#change")).isHidden();
        standAt(Hamlet.node('A'));
        holdPlaces(2);
        assertThat(town.rooms()).contains("south 0+2, 8 left");

        page.tap("#release");
        page.tap("#yes");
        page.tap("#elderly");
        assertThat(page.locator("#shelter")).hasText("East Hall");
    }

    @Test
    void keepsARouteThroughGpsDriftButNotAShelterThatIsFarBehind() {
        DrawnMap map = new DrawnMap()
                .node('A', 0, 0)
                .node('E', 300, 0)
                .node('C', 0, 10)
                .node('D', 250, 10)
                .node('F', 0, -350)
                .street("AE")
                .way("ACD", "highway=footway")
                .street("AF");
        town.admin().result("PUT", town.area() + "/osm", map.xml());
        town.publish(town.plan(Map.of()));
        open();
        page.tap("#locate");
        assertThat(page.locator("#shelter")).hasText("East Hall");

        for (List<Double> fix : List.of(Hamlet.point(100, 7), Hamlet.point(150, 8))) {
            String before = page.getAttribute("#sketch .you", "transform");
            standAt(fix);
            assertThat(page.locator("#sketch .you")).not().hasAttribute("transform", before);
            awaitPoll();
        }
        assertThat(page.locator("#distance")).hasText("150 m");
        assertThat(page.locator("#change")).isHidden();

        String before = page.getAttribute("#sketch .you", "transform");
        standAt(Hamlet.point(0, -310));
        page.waitForFunction(
                "before => document.querySelector('#sketch .you')?.getAttribute('transform') !== before", before);
        awaitPoll();
        assertThat(page.locator("#shelter")).hasText("South Park");
    }

    @Test
    void leadsThoseWhoNeedCareToAWelfareShelterAndSaysWhatIsLeftToWalk() {
        town.publish(town.plan(Map.of()));
        List<Double> place = Hamlet.point(0, -430);
        Map<String, Object> careHome = Map.of(
                "welfare",
                true,
                "address",
                MARKUP,
                "phone",
                "(03) 0000-0001",
                "lon",
                place.get(0),
                "lat",
                place.get(1));
        town.admin().send("PATCH", town.area() + "/shelters/south", careHome).expect(200);
        open();
        page.tap("#locate");
        assertThat(page.locator("#shelter")).hasText("East Hall");
        assertThat(page.locator("#welfare, #contact, #off-road, #sketch .off-road"))
                .hasCount(0);

        page.tap("#needs");

        assertThat(page.locator("#shelter")).hasText("South Park");
        assertThat(page.locator("#welfare")).isVisible();
        assertThat(page.locator("#contact")).containsText(MARKUP);
        assertThat(page.locator("#contact a")).hasAttribute("href", "tel:0300000001");
        assertThat(page.locator("#distance")).hasText("430 m");
        assertThat(page.locator("#off-road")).containsText("The last 80 m");
        assertThat(page.locator("#sketch .off-road")).isAttached();
        page.tap("#acknowledge");
        visit.assertAccessible();
        holdPlaces(2);
        assertThat(town.rooms()).contains("south 0+2, 8 left");
        assertThat(page.locator("#needs")).isDisabled();
    }

    @Test
    void aNewPlanIsHeardByAWalkerWhoHasAShelter() {
        town.report("east", "status", "closed");
        town.publish(town.plan(Map.of()));
        open();
        page.tap("#locate");
        assertThat(page.locator("#shelter")).hasText("South Park");

        town.report("east", "status", "open");
        town.publish(town.plan(Map.of()));
        awaitPoll();

        assertThat(page.locator("#change")).containsText("Your shelter is now East Hall.");
    }

    @Test
    void saysWhyThereIsNoWayToShow() {
        visit.tolerate("/my-shelter");
        page.navigate(visit.address() + "/evacuee.html?lang=ja");
        assertThat(page.locator("h1")).hasText("地域が指定されていません");

        visit.context().clearPermissions();
        visit.context().grantPermissions(List.of());
        open();
        page.tap("#locate");
        assertThat(page.locator("#trouble")).containsText("Location is not allowed");

        visit.context().grantPermissions(List.of("geolocation"));
        page.tap("#locate");
        assertThat(page.locator("h1")).containsText("No evacuation plan is published");
        visit.assertAccessible();

        Map<String, Object> drill =
                Map.of("assignment", town.plan(Map.of()), "drill", true, "confirm", List.of("ignores-risk"));
        town.admin().put(town.area() + "/published", drill).expect(200);
        standAt(Hamlet.point(5000, 0));
        page.reload();
        page.tap("#locate");
        assertThat(page.locator("h1")).containsText("too far from the roads");

        standAt(Hamlet.node('A'));
        page.tap("#locate");
        assertThat(page.locator("#drill")).containsText("This is a drill");

        town.admin().delete(town.area() + "/published").expect(204);
        awaitPoll();
        assertThat(page.locator("h1")).containsText("has been withdrawn");
        assertThat(page.locator("#change")).isVisible();
        assertThat(page.locator("#steps, #sketch")).hasCount(0);
    }

    private void open() {
        String id = town.area().substring(town.area().lastIndexOf('/') + 1);
        page.navigate(visit.address() + "/evacuee.html?area=" + id);
    }

    private void standAt(List<Double> position) {
        visit.context().setGeolocation(new Geolocation(position.get(1), position.get(0)));
    }

    private void awaitPoll() {
        page.clock().fastForward(20_000);
    }

    private void holdPlaces(int size) {
        page.selectOption("#size", Integer.toString(size));
        page.tap("#register");
        assertThat(page.locator("#hold")).hasText(size + " places are held for you");
    }

    /** The bodies of the page and its files, as they were sent. */
    private int bytesLoaded() {
        return page.requests().stream()
                .mapToInt(request -> request.sizes().responseBodySize)
                .sum();
    }

    private void assertTheWorkerKeepsToThePage() {
        assertThat(page.evaluate("navigator.serviceWorker.getRegistration('/').then(Boolean)"))
                .as("a worker controls the dashboard")
                .isEqualTo(false);
        List<?> cached = (List<?>) page.evaluate("""
                async () => {
                    const cache = await caches.open((await caches.keys())[0]);
                    return (await cache.keys()).map(request => new URL(request.url).pathname);
                }""");
        assertThat(cached.stream().map(Object::toString).toList())
                .contains("/evacuee.html")
                .allMatch(path -> path.matches("/evacuee\\.html|/logo\\.svg|/assets/.+"));
    }
}
