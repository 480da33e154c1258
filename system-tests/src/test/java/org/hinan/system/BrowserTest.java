package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.TakesEveryCore;
import org.hinan.system.harness.Visit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Signing in, the first clicks on the sample town, and the API page. */
@TakesEveryCore
class BrowserTest {
    private RunningSuite suite;
    private Visit visit;
    private Page page;

    @BeforeEach
    void open() throws Exception {
        suite = Deployment.EMBEDDED.suite();
        visit = Visit.open(
                suite,
                new Browser.NewContextOptions().setViewportSize(1100, 700).setLocale("en-GB"));
        page = visit.page();
    }

    @AfterEach
    void close() {
        if (visit != null) {
            visit.close();
        }
    }

    private void awaitView(String view) {
        page.waitForSelector("body[data-state=ready][data-view=" + view + "]");
    }

    @Test
    void thePrintedLinkOpensOnTheSampleTownAndEachAnswerIsTwoClicksAway() {
        List<String> asked = new ArrayList<>();
        page.onRequest(request -> asked.add(request.url()));

        String policy =
                page.navigate(visit.address() + "/#key=" + suite.adminKey()).headerValue("Content-Security-Policy");
        awaitView("risk");

        assertThat(policy).contains("default-src 'self'").doesNotContain("unsafe");
        assertThat(page.url()).contains("area=sample").doesNotContain(suite.adminKey());
        assertThat(page.textContent("nav")).contains("Fictional");
        assertThat(asked)
                .anyMatch(url -> url.endsWith(".mvt"))
                .noneMatch(url -> url.matches(".*/(buildings|links)(\\?.*)?"));

        page.click("#tab-routes");
        awaitView("routes");
        page.click(".map canvas", new Page.ClickOptions().setPosition(280, 230));
        assertThat(page.textContent("#route table")).contains("Safest", "Shortest");

        for (String view : List.of("shelters", "restoration")) {
            page.click("#tab-" + view);
            awaitView(view);
            page.click("#make-plan");
            page.waitForURL(Pattern.compile("plan="));
            assertThat(page.textContent("#plan-figures")).containsPattern("[1-9]");
        }
    }

    @Test
    void aWrongKeyIsRefusedAndAViewerIsOfferedNothingThatWrites() {
        visit.tolerate("401");
        String viewer = suite.admin()
                .post("/api/v1/keys", Map.of("name", "wall screen", "role", "viewer"))
                .expect(201)
                .path("key")
                .asString();
        page.navigate(visit.address() + "/?view=data");
        visit.assertAccessible();

        page.fill("#key", "wrong");
        page.press("#key", "Enter");
        assertThat(page.textContent(".failure")).contains("not accepted");
        page.fill("#key", viewer);
        page.press("#key", "Enter");
        awaitView("data");

        assertThat(page.locator("#tab-keys, #files, #make-area").count()).isZero();
    }

    @Test
    void aCallCanBeTriedOnTheApiPage() {
        page.navigate(visit.address() + "/docs");
        page.click(".auth-wrapper .authorize");
        page.fill(".auth-container input", suite.adminKey());
        page.click(".auth-container .authorize");
        page.click(".auth-container .btn-done");
        page.click("#operations-Keys-getCaller .opblock-summary-control");
        page.click("#operations-Keys-getCaller .execute");

        assertThat(page.textContent(".live-responses-table .highlight-code")).contains("\"role\": \"admin\"");
    }
}
