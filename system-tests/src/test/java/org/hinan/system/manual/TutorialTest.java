package org.hinan.system.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonmark.node.Paragraph;
import org.hinan.standalone.machine.Ports;
import org.hinan.system.harness.Archive;
import org.hinan.system.harness.RunningSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Follows the tutorial from the unpacked archive, as a new user would. Only the port differs. */
@Execution(ExecutionMode.CONCURRENT)
class TutorialTest {

    @Test
    void everyCommandRunsFromTheArchiveAndPrintsWhatThePageShows() throws Exception {
        Path folder = Archive.folder();
        List<String> unpacked = Archive.contents();
        Page page = Page.read(folder.resolve("docs/tutorial.md"));
        int port = Ports.free(1)[0];
        Map<String, String> user = Archive.newUser();
        user.put("HINAN_PORT", Integer.toString(port));
        List<Example> examples = Example.allOf(page);
        int stop = lineThatStopsTheSuite(page);
        Map<Boolean, List<Example>> whileItRuns = examples.stream()
                .skip(1)
                .map(example -> example.replace(":8080", ":" + port))
                .collect(Collectors.partitioningBy(example -> example.line() < stop));
        ProcessBuilder first = new ProcessBuilder("bash", "-c", examples.get(0).commands()).directory(folder.toFile());
        first.environment().clear();
        first.environment().putAll(user);
        Terminal second = new Terminal(page, folder, user);

        Path data = Path.of(user.get("HOME"), "hinan-tutorial", "data");
        try (RunningSuite suite = new RunningSuite(first, data, port).awaitReady()) {
            assertThat(suite.anonymous().get("/").text()).contains("<title>");
            second.type(whileItRuns.get(true));
        }
        assertThat(second.type(whileItRuns.get(false))).contains("Restoring", "sample", "The backup is of");

        second.requireEveryCallMade();
        assertThat(Archive.contents())
                .as("the archive's folder, which may be read-only")
                .isEqualTo(unpacked);
    }

    private static int lineThatStopsTheSuite(Page page) {
        return page.all(Paragraph.class).stream()
                .filter(paragraph -> Page.textOf(paragraph).contains("Ctrl-C"))
                .mapToInt(Page::lineOf)
                .findFirst()
                .orElseThrow();
    }
}
