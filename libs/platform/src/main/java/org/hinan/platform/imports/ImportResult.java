package org.hinan.platform.imports;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hinan.formats.ReadReport;
import org.hinan.formats.SkippedRow;
import org.jspecify.annotations.Nullable;

/**
 * What an import read.
 *
 * @param imported how many things were stored, or would be after a dry run; for an extract, links and buildings
 * @param counts the same by layer
 * @param skipped the rows that could not be used, each with the reason
 * @param format as told from the content
 * @param crs the coordinate system that the file was read in
 * @param layer the one that was read, of a file that can hold several
 * @param columns which header each field was read from
 * @param preview the first rows, as they were understood
 * @param dryRun true if nothing was stored
 */
public record ImportResult(
        int imported,
        Map<String, Integer> counts,
        List<SkippedRow> skipped,
        List<String> warnings,
        String format,
        @Nullable String encoding,
        @Nullable String crs,
        @Nullable String layer,
        Map<String, String> columns,
        List<ImportedRow> preview,
        boolean dryRun) {

    /** The result of reading, with any warnings that storing added. */
    public static ImportResult of(
            ImportRequest request,
            Map<String, Integer> counts,
            ReadReport report,
            List<ImportedRow> preview,
            List<String> moreWarnings) {
        return new ImportResult(
                counts.values().stream().mapToInt(Integer::intValue).sum(),
                new TreeMap<>(counts),
                report.skipped(),
                Stream.concat(report.warnings().stream(), moreWarnings.stream()).toList(),
                report.format(),
                report.encoding(),
                report.crs(),
                report.layer(),
                report.columns(),
                preview,
                request.dryRun());
    }
}
