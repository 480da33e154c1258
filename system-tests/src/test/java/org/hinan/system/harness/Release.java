package org.hinan.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.JsonNode;

/** What was kept of a release, in a folder named after it. docs/releases.md says what each file is. */
public record Release(Path folder) {
    public static final Path ALL = RunningSuite.ROOT.resolve("system-tests/releases");
    public static final String DOCUMENT = "openapi.json";

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            List<Release> releases = folders.filter(Files::isDirectory)
                    .sorted()
                    .map(Release::new)
                    .toList();
            assertThat(releases).extracting(Release::toString).contains("1.0.0");
            return releases;
        }
    }

    public JsonNode document() throws IOException {
        return Api.JSON.readTree(unpack(DOCUMENT));
    }

    public byte[] unpack(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name + ".gz")))) {
            return in.readAllBytes();
        }
    }

    /** It never writes over a file. */
    public void pack(String name, byte[] content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(
                Files.newOutputStream(folder.resolve(name + ".gz"), StandardOpenOption.CREATE_NEW))) {
            out.write(content);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
