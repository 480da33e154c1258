package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.util.List;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.DrawnMap;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.hinan.system.harness.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The dashboard's forms for a closure and for a shelter, in a browser. */
@TakesEveryCore
class EditorsTest {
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
        visit = Visit.open(suite, new Browser.NewContextOptions().setViewportSize(1100, 700));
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

    private void show(String view, String language, List<Double> centre) {
        page.navigate("%s/?area=%s&view=%s&lang=%s&at=%s,%s,17#key=%s"
                .formatted(
                        visit.address(),
                        area.substring(area.lastIndexOf('/') + 1),
                        view,
                        language,
                        centre.get(0),
                        centre.get(1),
                        suite.adminKey()));
        await("h1");
    }

    private void await(String selector) {
        page.waitForSelector("body[data-state=ready] " + selector);
    }

    private JsonNode east() {
        return api.all(area + "/shelters").get(0).path("properties");
    }

    @Test
    void aClosureShowsWhatItWillCloseAndAsksWhereThereAreTwoLevels() {
        DrawnMap crossing = new DrawnMap()
                .node('A', 0, 0)
                .node('B', 200, 0)
                .node('P', 100, -100)
                .node('Q', 100, 100)
                .street("AB", "name=Low Street")
                .street("PQ", "name=High Road", "bridge=yes");
        api.result("PUT", area + "/osm", crossing.xml());
        show("risk", "en", Hamlet.point(100, 0));

        page.click("#draw-closure");
        page.press(".map canvas", "Enter");
        await("#closure-levels");
        assertThat(page.textContent("#closure-preview"))
                .containsSubsequence("Will close", "Low Street", "Will stay open", "High Road (bridge)");
        visit.assertAccessible();
        page.click("#save-closure");
        assertThat(page.locator("#closure-levels:invalid").count()).isOne();

        page.selectOption("#closure-levels", "all");
        assertThat(page.textContent("#closure-preview")).contains("High Road").doesNotContain("Will stay open");
        page.click("#save-closure");
        await("#closures .what-if");
        assertThat(api.all(area + "/scenarios/default/closures"))
                .extracting(closure -> closure.at("/properties/links").size())
                .containsExactly(2);
    }

    @Test
    void aShelterIsFoundGivenItsKindAndRemovedInTheDataView() {
        show("data", "ja", Hamlet.node('E'));

        page.fill("#shelter-search", "ＥＡＳＴ");
        page.click("#shelter-list button");
        page.selectOption("#shelter-kind", "wide-area");
        page.fill("#shelter-address", MARKUP);
        page.check("#shelter-welfare");
        visit.assertAccessible();
        page.click("#save-shelter");
        await("#shelter-list .tag.good");

        assertThat(page.textContent("#shelter-list")).contains("広域避難場所", "福祉避難所", MARKUP);
        assertThat(Api.strings(east().path("assumed"))).containsExactly("status", "hazards");

        page.click("#shelter-list button");
        page.click("#remove-shelter");
        await("#shelter-list .note");
        assertThat(east().path("id").asString()).isEqualTo("south");
    }

    @Test
    void aSheltersCardShowsItsDetailsAndEditsThem() {
        show("shelters", "en", Hamlet.node('E'));

        page.press(".map canvas", "Enter");
        page.click("#edit-shelter");
        page.fill("#shelter-name", MARKUP);
        page.fill("#shelter-phone", "03-0000-0001");
        page.check("#fit-earthquake");
        page.click("#save-shelter");
        await("#occupancy td:has-text('onerror')");
        page.press(".map canvas", "Enter");

        assertThat(page.textContent("#shelter-card")).contains(MARKUP, "03-0000-0001", "Earthquake");
        assertThat(Api.strings(east().path("hazards"))).containsExactly("earthquake");
        visit.assertAccessible();
    }
}
