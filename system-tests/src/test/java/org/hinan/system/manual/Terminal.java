package org.hinan.system.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Needs;
import org.hinan.system.harness.Scratch;

/** Types a page's examples into bash, and keeps track of the calls that they make. */
final class Terminal {

    /** {@code curl}, or the pages' short name for it, with an argument. It is looked for in prose as well as in blocks. */
    private static final Pattern CALL =
            Pattern.compile("(?<![\\w/.-])(?:curl|api) +(?=[-\"'$\\\\]|http|localhost|\\d)");

    /** A refusal is noted in a file too, since the shell ignores a failure in some places, as inside an argument. */
    private static final String PRELUDE = """
            set -euo pipefail
            cd "$FOLDER"
            called() { echo "$1" >>"$RECORD/calls"; "${@:2}"; }
            curl() {
              command curl --fail --noproxy '*' --max-time 200 "$@" | tee "$(mktemp "$RECORD/answers/XXXXXX")" ||
                { echo "curl $*" >>"$RECORD/refused"; return 1; }
            }
            """;

    private final Page page;
    private final Path folder;
    private final Map<String, String> variables;
    private final Path record = Scratch.folder();

    /** The shell starts in the folder, and has only the variables that are given. */
    Terminal(Page page, Path folder, Map<String, String> variables) throws IOException {
        needTools();
        this.page = page;
        this.folder = folder;
        this.variables = variables;
        Files.createDirectory(record.resolve("answers"));
        Files.createFile(record.resolve("calls"));
        Files.createFile(record.resolve("refused"));
    }

    static void needTools() {
        Needs.tool(Programs.find("curl"), "curl");
        Needs.tool(Programs.find("jq"), "jq");
    }

    /** Runs examples in one shell, and returns what they print. Each must succeed, and print what the page shows. */
    String type(List<Example> examples) throws IOException, InterruptedException {
        String script = examples.stream().map(Terminal::script).collect(Collectors.joining("", PRELUDE, ""));
        Path file = Files.writeString(record.resolve("script"), script);
        ProcessBuilder shell = new ProcessBuilder("bash", file.toString());
        shell.environment().clear();
        shell.environment().putAll(variables);
        shell.environment().putAll(Map.of("FOLDER", folder.toString(), "RECORD", record.toString()));

        Programs.Outcome outcome = Programs.capture(shell);

        assertThat(record.resolve("refused")).content().as(outcome.output()).isEmpty();
        assertThat(outcome.status()).as(outcome.output()).isZero();
        requireFinishedJobs();
        StringBuilder output = new StringBuilder();
        for (Example example : examples) {
            String printed = Files.readString(record.resolve("printed-" + example.line()));
            example.shown()
                    .ifPresent(shown -> assertThat(printed)
                            .as("what %s:%d prints", page.file().getFileName(), example.line())
                            .isEqualTo(shown));
            output.append(printed);
        }
        return output.toString();
    }

    /** The commands as they are written, except that each call first notes its line. */
    private static String script(Example example) {
        List<String> lines = example.commands().lines().toList();
        String commands = IntStream.range(0, lines.size())
                .mapToObj(index ->
                        CALL.matcher(lines.get(index)).replaceAll("called " + (example.line() + index) + " $0"))
                .collect(Collectors.joining("\n"));
        return "echo 'Line %1$d:'\n{\n%2$s\n} >\"$RECORD/printed-%1$d\"\ncat \"$RECORD/printed-%1$d\"\n"
                .formatted(example.line(), commands);
    }

    /** A job that fails, or is not done in time, is no HTTP error. */
    private void requireFinishedJobs() throws IOException {
        try (Stream<Path> answers = Files.list(record.resolve("answers"))) {
            for (Path answer : answers.toList()) {
                String body = Files.readString(answer);
                assertThat(Api.JSON.readTree(body).path("status").asString(""))
                        .as(body)
                        .isNotIn("queued", "running", "failed", "cancelled");
            }
        }
    }

    /** Fails if the page has a call anywhere, in whatever kind of block, that has not been made. */
    void requireEveryCallMade() throws IOException {
        List<String> lines = page.source().lines().toList();
        List<Integer> written = IntStream.rangeClosed(1, lines.size())
                .filter(line -> CALL.matcher(lines.get(line - 1)).find())
                .boxed()
                .toList();
        assertThat(written).as("calls in %s", page.file()).isNotEmpty();
        assertThat(Files.readAllLines(record.resolve("calls")))
                .map(Integer::valueOf)
                .as("the lines of %s whose calls were made", page.file().getFileName())
                .containsAll(written);
    }
}
