package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.machine.Programs;
import org.springframework.core.io.ClassPathResource;

/**
 * One person's visit to the suite's pages, in a fresh profile of a Chromium that all tests share. Closing it fails the
 * test if there was a console error, an uncaught exception, a dialog or a request to another host.
 *
 * <p>Playwright is not thread-safe, so a test that makes a visit must not be marked as concurrent.
 */
public final class Visit implements AutoCloseable {

    private static final int TIMEOUT_MILLIS = 90_000;

    private static final String SERIOUS_FINDINGS = """
            async () => (await axe.run({ resultTypes: ["violations"], preload: false })).violations
                .flatMap(rule => rule.nodes
                    .filter(node => node.impact === "serious" || node.impact === "critical")
                    .map(node => `${rule.id} at ${node.target}: ${node.html}\\n${node.failureSummary}`))
                .join("\\n\\n")
            """;

    private static Browser browser;

    private final BrowserContext context;
    private final Page page;
    private final String address;
    private final List<String> consoleErrors = new ArrayList<>();
    private final List<String> tolerated = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private Visit(BrowserContext context, String address) {
        this.context = context;
        this.address = address;
        context.setDefaultTimeout(TIMEOUT_MILLIS);
        watch();
        page = context.newPage();
    }

    /** Opens a blank page. */
    public static Visit open(RunningSuite suite, Browser.NewContextOptions options) {
        return new Visit(browser().newContext(options), "http://127.0.0.1:" + suite.port());
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Path chromium = Needs.tool(Programs.chromium(), "Chromium");
            Playwright playwright = Scratch.keep(() -> Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))));
            List<String> arguments =
                    List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic");
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium)
                            .setArgs(arguments));
        }
        return browser;
    }

    private void watch() {
        context.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                consoleErrors.add(message.text() + " at " + message.location());
            }
        });
        context.onWebError(error -> faults.add("Uncaught: " + error.error()));
        context.onDialog(dialog -> {
            faults.add("Dialog: " + dialog.message());
            dialog.dismiss();
        });
        context.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(address + "/")) {
                faults.add("Request to another host: " + request.url());
            }
        });
    }

    public Page page() {
        return page;
    }

    public BrowserContext context() {
        return context;
    }

    /** The gateway's address, with no slash at its end. */
    public String address() {
        return address;
    }

    /** Expects console errors that have this in their text, or in the URL that they come from. */
    public void tolerate(String part) {
        tolerated.add(part);
    }

    /** Runs axe-core on the page as it is now, and fails on any serious or critical finding. */
    public void assertAccessible() {
        // The debugger puts the script in, so the page's content security policy stays as it is.
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate("() => {" + axeScript() + "\n}");
        }
        assertThat((String) page.evaluate(SERIOUS_FINDINGS))
                .as("accessibility of %s", page.url())
                .isEmpty();
    }

    private static String axeScript() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        context.close();
        consoleErrors.stream()
                .filter(error -> tolerated.stream().noneMatch(error::contains))
                .forEach(error -> faults.add("Console: " + error));
        assertThat(faults).as("faults in the browser").isEmpty();
    }
}
