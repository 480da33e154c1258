package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.standalone.machine.Programs;
import org.hinan.standalone.sample.SampleTown;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Needs;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;

/** Runs the calls that the README shows, as they are written there. */
class ReadmeTest {

    private static final Pattern CALLS = Pattern.compile("(?s)```sh\n(KEY=.*?)```");

    @Test
    void theReadmesCallsGiveFourAnswers() throws Exception {
        Needs.tool(Programs.find("curl"), "curl");
        Needs.tool(Programs.find("jq"), "jq");
        RunningSuite suite = Deployment.EMBEDDED.suite();
        String area = suite.admin().newArea();
        suite.admin().result("PUT", area + "/osm", SampleTown.generate(3).osmXml());
        suite.admin().result("POST", area + "/estimates", Map.of());
        Matcher calls = CALLS.matcher(Files.readString(RunningSuite.ROOT.resolve("README.md")));
        assertThat(calls.find()).isTrue();
        String script = calls.group(1)
                .replace(".hinan", suite.data().toString())
                .replace(":8080/api/v1/areas/sample", ":" + suite.port() + area);

        Process shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(Scratch.folder().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(shell.waitFor()).as(output).isZero();
        assertThat(output)
                .contains("\"debrisCount\"", "\"length\"", "\"meanTime\"", "\"crew\"")
                .doesNotContain("\"detail\"");
    }
}
