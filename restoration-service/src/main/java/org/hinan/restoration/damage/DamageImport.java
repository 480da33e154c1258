package org.hinan.restoration.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hinan.formats.Layer;
import org.hinan.formats.TownFiles;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.platform.imports.Coverage;
import org.hinan.platform.imports.ImportRequest;
import org.hinan.platform.imports.ImportResult;
import org.hinan.platform.imports.ImportedRow;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.Areas;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.SiteFinder;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Replaces an area's table of damage with that of a file. */
@Component
class DamageImport implements JobHandler<ImportRequest, ImportResult> {
    static final JobKind<ImportRequest, ImportResult> KIND =
            new JobKind<>(Queue.RESTORATION, "damage-import", ImportRequest.class, ImportResult.class);

    private static final int MAX_ROWS = 10_000;

    private final Snapshots snapshots;
    private final DamageTables tables;
    private final JsonMapper json;

    DamageImport(Snapshots snapshots, DamageTables tables, JsonMapper json) {
        this.snapshots = snapshots;
        this.tables = tables;
        this.json = json;
    }

    @Override
    public JobKind<ImportRequest, ImportResult> kind() {
        return KIND;
    }

    @Override
    public Completion<ImportResult> run(ImportRequest request, JobRun job) {
        Layer<DamageReport> file = TownFiles.damage(job.upload(), request.options(), job.part(0, 0.8));
        List<DamageReport> reports = file.items();
        if (reports.size() > MAX_ROWS) {
            throw new BadInputException("The table has %d sites, and the limit is %d. Give a part of it."
                    .formatted(reports.size(), MAX_ROWS));
        }
        StreetNetwork streets =
                snapshots.get(job.area(), Areas.DEFAULT_SCENARIO).network();
        List<ImportedRow> preview = ImportedRow.first(
                reports.stream()
                        .filter(report ->
                                !DamageProperties.geometryOf(report, streets).isEmpty())
                        .toList(),
                report -> DamageProperties.geometryOf(report, streets),
                DamageProperties::of,
                json);
        ImportResult result = ImportResult.of(
                request, Map.of(request.layer(), reports.size()), file.report(), preview, warnings(reports, streets));
        return () -> {
            if (!request.dryRun()) {
                tables.replace(job.area(), reports);
            }
            return result;
        };
    }

    private static List<String> warnings(List<DamageReport> reports, StreetNetwork streets) {
        List<String> warnings = new ArrayList<>();
        if (streets.linkCount() > 0) {
            SiteFinder finder = new SiteFinder(new DrivingNetwork(streets));
            warnings.addAll(Coverage.warnings(
                    "sites that have a position",
                    reports.stream()
                            .map(DamageReport::position)
                            .filter(Objects::nonNull)
                            .toList(),
                    position -> finder.nearest(position)
                            .filter(found -> found.metres() <= SiteFinder.DEFAULT_MAX_METRES)
                            .isPresent()));
            List<String> unknown = reports.stream()
                    .map(DamageReport::link)
                    .filter(link -> link != null && streets.findLink(link).isEmpty())
                    .toList();
            if (!unknown.isEmpty()) {
                warnings.add("%d sites name a link that the area does not have, such as '%s'. Plans leave them out."
                        .formatted(unknown.size(), unknown.get(0)));
            }
        }
        warnings.add(
                "This table serves restoration plans alone. To keep routes and phones off a road, report a closure.");
        return warnings;
    }
}
