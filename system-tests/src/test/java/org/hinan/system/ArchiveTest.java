package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hinan.standalone.machine.Programs;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Archive;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the archives hold, and how their launcher meets a machine. {@code TutorialTest} runs a suite with it. */
class ArchiveTest {

    @Test
    void theZipHoldsWhatTheTarHolds() throws Exception {
        List<String> contents = Archive.contents();
        assertThat(contents).contains("hinan", "hinan.cmd", "LICENSE", "README.md", "docs/tutorial.md");
        try (ZipFile zip = new ZipFile(Archive.file(".zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .map(name -> name.replace("hinan-" + Archive.VERSION + "/", ""))
                    .containsExactlyInAnyOrderElementsOf(contents);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".tar.gz", ".zip"})
    void eachHasItsChecksum(String ending) throws Exception {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Archive.file(ending)));

        assertThat(Archive.file(ending + ".sha256"))
                .content()
                .startsWith(HexFormat.of().formatHex(digest));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gateway",
                "risk-map-service",
                "route-ga-service",
                "shelter-assign-service",
                "restoration-service"
            })
    void eachApplicationOfASplitSuiteFindsAllItsLibraries(String application) throws Exception {
        Path jar = Archive.folder().resolve("lib/" + application + "-" + Archive.VERSION + ".jar");
        try (JarFile file = new JarFile(jar.toFile())) {
            String classPath = file.getManifest().getMainAttributes().getValue("Class-Path");

            assertThat(Archive.contents()).contains(classPath.split(" ", -1));
        }
    }

    @Test
    void theNoticesNameEveryOutsideLibrary() throws Exception {
        Path notices = Archive.folder().resolve("third-party");
        String java = Files.readString(notices.resolve("NOTICES.txt"));
        List<String> libraries = Archive.contents().stream()
                .filter(file -> file.startsWith("lib/"))
                .filter(file -> !file.matches("lib/(hinan-\\w+|dashboard|gateway|[a-z-]+-service)-\\d.*"))
                .map(file -> file.replaceFirst("lib/(.+?)-(\\d+\\.\\d+).*", ":$1:$2"))
                .toList();
        assertThat(libraries).hasSizeGreaterThan(100);
        assertThat(java).contains(libraries).contains("Sat4j", "https://epsg.org/terms-of-use.html");
        assertThat(notices.resolve("licenses/epl_v1.txt")).content().contains("Eclipse Public License");

        assertThat(notices.resolve("npm.txt"))
                .content()
                .contains(Api.JSON
                        .readTree(RunningSuite.ROOT.resolve("dashboard/package.json"))
                        .path("dependencies")
                        .propertyNames());
    }

    @Test
    void theLauncherRunsThroughALinkAndRefusesWhatNeedsTheSources() throws Exception {
        Path link = Files.createSymbolicLink(
                Scratch.folder().resolve("hinan"), Archive.folder().resolve("hinan"));

        assertThat(run(link, Archive.newUser(), "--version"))
                .isEqualTo(new Programs.Outcome(0, "Hinan " + Archive.VERSION + "\n"));
        assertThat(refusal(Archive.newUser(), "test")).contains("needs a checkout");
    }

    @Test
    void theLauncherSaysWhenJavaIsMissing() throws Exception {
        Map<String, String> user = Archive.newUser();
        Files.delete(Path.of(user.get("PATH"), "java"));
        assertThat(refusal(user, "up")).contains("Java is missing");

        user.put("JAVA_HOME", user.get("HOME"));
        assertThat(refusal(user, "up")).contains("has no bin/java");
    }

    private static String refusal(Map<String, String> user, String command) throws Exception {
        Programs.Outcome outcome = run(Archive.folder().resolve("hinan"), user, command);
        assertThat(outcome.status()).as(outcome.output()).isEqualTo(1);
        return outcome.output();
    }

    private static Programs.Outcome run(Path launcher, Map<String, String> user, String argument) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString(), argument);
        builder.environment().clear();
        builder.environment().putAll(user);
        return Programs.capture(builder);
    }
}
