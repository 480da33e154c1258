package org.hinan.system.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinan.system.harness.RunningSuite.ROOT;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's links lead somewhere, and its pages say what the methods cannot do. */
class PagesTest {

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<Path> pages = new ArrayList<>(pagesIn(ROOT));
        pages.addAll(pagesIn(ROOT.resolve("docs")));

        assertThat(pages).hasSizeGreaterThan(20);
        assertThat(brokenLinks(pages)).isEmpty();
    }

    @Test
    void aLinkToNoFileOrToNoHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # One, `two`

                [right](a.md#one-two) [outside](https://example.invalid/) [no heading](#three) ![no file](b.png)
                """);

        assertThat(brokenLinks(List.of(page))).containsExactly("a.md: #three", "a.md: b.png");
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<String> pages = pagesIn(ROOT.resolve("docs")).stream()
                .map(page -> "docs/" + page.getFileName())
                .toList();

        assertThat(Page.read(ROOT.resolve("README.md")).destinations()).containsAll(pages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk", "isolation", "routes", "shelters", "districts", "crowds", "restoration"})
    void aMethodsPageStatesItsAssumptionsAndLimits(String method) throws IOException {
        assertThat(Page.read(ROOT.resolve("docs/" + method + ".md")).anchors())
                .containsAnyOf("assumptions-and-limits", "limits");
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/risk.md", "docs/isolation.md"})
    void theRiskModelIsNotPassedOffAsValidated(String page) throws IOException {
        assertThat(Files.readString(ROOT.resolve(page)).replaceAll("\\s+", " "))
                .contains("ranks streets", "has not been validated against a real earthquake");
    }

    private static List<Path> pagesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<String> brokenLinks(List<Path> pages) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String destination : Page.read(page).destinations()) {
                URI link = URI.create(destination);
                if (!link.isAbsolute() && !resolves(page, link)) {
                    broken.add(page.getFileName() + ": " + destination);
                }
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, URI link) throws IOException {
        Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        return Files.exists(target)
                && (link.getFragment() == null || Page.read(target).anchors().contains(link.getFragment()));
    }
}
