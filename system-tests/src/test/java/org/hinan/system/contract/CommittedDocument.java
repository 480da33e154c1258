package org.hinan.system.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.RunningSuite;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The file docs/openapi.json. */
final class CommittedDocument {
    static final Path FILE = RunningSuite.ROOT.resolve("docs/openapi.json");

    private CommittedDocument() {}

    static ObjectNode read() throws IOException {
        return (ObjectNode) Api.JSON.readTree(Files.readString(FILE));
    }

    /** A document as the file holds it, with one value a line. */
    static String textOf(JsonNode document) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        return Api.JSON.writer().with(printer).writeValueAsString(document) + "\n";
    }
}
