package org.hinan.system.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.sample.SampleTown;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;

/** Runs the calls that the README shows, as they are written there. */
class ReadmeTest {

    private static final String HEALTH = "http://127.0.0.1:8080/actuator/health";

    @Test
    void theReadmesCallsGiveFourAnswers() throws Exception {
        RunningSuite suite = Deployment.EMBEDDED.suite();
        String area = suite.admin().newArea();
        suite.admin().result("PUT", area + "/osm", SampleTown.generate(3).osmXml());
        suite.admin().result("POST", area + "/estimates", Map.of());

        String output = run(Page.read(RunningSuite.ROOT.resolve("README.md")), area);

        assertThat(output)
                .contains("\"debrisCount\"", "\"length\"", "\"meanTime\"", "\"crew\"")
                .doesNotContain("\"detail\"");
    }

    @Test
    void aCallThatIsRefusedOrNeverMadeOrPrintsSomethingElseIsFound() {
        Terminal.needTools();
        String block = "```sh\ncurl -sS " + HEALTH + "\n```\n";

        assertThatThrownBy(() -> run("```sh\necho \"$(curl -sS http://127.0.0.1:8080/api/v1/me)\"\n```"))
                .hasMessageContaining("401");
        assertThatThrownBy(() -> run(block + "Or try `curl -sS " + HEALTH + "`."))
                .hasMessageContaining("whose calls were made");
        assertThatThrownBy(() -> run(block + "```text\nsomething else\n```")).hasMessageContaining("page.md:2 prints");
    }

    private static void run(String markdown) throws Exception {
        run(Page.read(Files.writeString(Scratch.folder().resolve("page.md"), markdown)), "");
    }

    /** The blocks that start or test the suite are left out. A call in one of them would count as never made. */
    private static String run(Page page, String area) throws Exception {
        RunningSuite suite = Deployment.EMBEDDED.suite();
        List<Example> examples = Example.allOf(page).stream()
                .filter(example -> !example.commands().contains("./hinan "))
                .map(example -> example.replace(".hinan/", suite.data() + "/")
                        .replace("/api/v1/areas/sample", area)
                        .replace(":8080", ":" + suite.port()))
                .toList();
        Terminal terminal = new Terminal(page, Scratch.folder(), Map.of("PATH", System.getenv("PATH")));
        String output = terminal.type(examples);
        terminal.requireEveryCallMade();
        return output;
    }
}
