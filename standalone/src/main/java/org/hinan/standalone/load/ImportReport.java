package org.hinan.standalone.load;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Prints the result of an import for a person to read. */
public final class ImportReport {
    private static final int SKIPPED_SHOWN = 20;

    private ImportReport() {}

    public static void print(JsonNode result, PrintStream out) {
        boolean dryRun = result.path("dryRun").asBoolean();
        List<String> lines = new ArrayList<>();
        lines.add("Read as "
                + Stream.of("format", "encoding", "crs", "layer")
                        .filter(result::hasNonNull)
                        .map(field -> result.path(field).asString())
                        .collect(Collectors.joining(", "))
                + ".");
        result.path("columns")
                .forEachEntry((field, header) -> lines.add("  %s from '%s'".formatted(field, header.asString())));
        if (dryRun) {
            lines.add("The first rows, as they were understood:");
            result.path("preview")
                    .forEach(row -> lines.add("  " + row.path("position") + " " + row.path("properties")));
        }
        JsonNode skipped = result.path("skipped");
        skipped.valueStream()
                .limit(dryRun ? skipped.size() : SKIPPED_SHOWN)
                .forEach(row -> lines.add("Skipped row %s: %s"
                        .formatted(row.path("row"), row.path("reason").asString())));
        if (!dryRun && skipped.size() > SKIPPED_SHOWN) {
            lines.add("Skipped %d more rows, which --dry-run lists.".formatted(skipped.size() - SKIPPED_SHOWN));
        }
        result.path("warnings").forEach(warning -> lines.add("Warning: " + warning.asString()));
        String counts = result.path("counts")
                .propertyStream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(" and "));
        lines.add((dryRun ? "Would import %s. Nothing was stored." : "Imported %s.").formatted(counts));
        // A file's text must not steer the terminal.
        lines.forEach(line -> out.println(line.replaceAll("\\p{Cc}", " ")));
    }
}
