package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.Needs;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pages, in Chromium. No test may see a console error, or a request to another host. */
class BrowserTest {

    private static Playwright playwright;
    private static Browser browser;
    private static RunningSuite suite;

    private final List<String> faults = new ArrayList<>();
    private final String address = "http://127.0.0.1:" + suite.port();
    private Page page;

    @BeforeAll
    static void startBrowser() throws Exception {
        Path chromium = Needs.tool(Programs.chromium(), "Chromium");
        suite = Deployment.EMBEDDED.suite();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic")));
    }

    @AfterAll
    static void stopBrowser() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void openPage() {
        page = browser.newPage();
        page.setDefaultTimeout(90_000);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(address + "/")) {
                faults.add(request.url());
            }
        });
    }

    @AfterEach
    void closePage() {
        page.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void thePrintedLinkOpensOnTheSampleTown() {
        String policy = page.navigate(address + "/#key=" + suite.adminKey()).headerValue("Content-Security-Policy");
        page.waitForSelector("body[data-state=ready]");

        assertThat(policy).contains("default-src 'self'");
        assertThat(page.textContent("#area-name")).contains("fictional");
        assertThat(page.url()).doesNotContain(suite.adminKey());
    }

    @Test
    void anAreasNameStaysText() {
        String name = "<img src=x onerror=alert(1)>";
        String area = Hamlet.load(suite.admin());
        String id = suite.admin()
                .put(area, Map.of("name", name))
                .expect(200)
                .path("id")
                .asString();

        page.navigate(address + "/?area=" + id);
        page.fill("#key", suite.adminKey());
        page.press("#key", "Enter");
        page.waitForSelector("body[data-state=ready]");

        assertThat(page.textContent("#area-name")).isEqualTo(name);
    }

    @Test
    void aCallCanBeTriedOnTheApiPage() {
        page.navigate(address + "/docs");
        page.click(".auth-wrapper .authorize");
        page.fill(".auth-container input", suite.adminKey());
        page.click(".auth-container .authorize");
        page.click(".auth-container .btn-done");
        page.click("#operations-Keys-getCaller .opblock-summary-control");
        page.click("#operations-Keys-getCaller .execute");

        assertThat(page.textContent(".live-responses-table .highlight-code")).contains("\"role\": \"admin\"");
    }
}
