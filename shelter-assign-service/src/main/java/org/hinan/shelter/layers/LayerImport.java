package org.hinan.shelter.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hinan.formats.Layer;
import org.hinan.formats.TownFiles;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.hinan.platform.imports.ImportRequest;
import org.hinan.platform.imports.ImportResult;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.springframework.stereotype.Component;

/** Replaces an area's shelters, districts or people with those of a file. */
@Component
class LayerImport implements JobHandler<ImportRequest, ImportResult> {

    static final JobKind<ImportRequest, ImportResult> KIND =
            new JobKind<>(Queue.SHELTER, "layer-import", ImportRequest.class, ImportResult.class);

    private final Areas areas;
    private final LayerWriter writer;

    LayerImport(Areas areas, LayerWriter writer) {
        this.areas = areas;
        this.writer = writer;
    }

    @Override
    public JobKind<ImportRequest, ImportResult> kind() {
        return KIND;
    }

    @Override
    public Completion<ImportResult> run(ImportRequest request, JobRun job) {
        Progress reading = job.part(0, 0.4);
        return switch (request.layer()) {
            case LayerWriter.SHELTERS ->
                storeShelters(TownFiles.shelters(job.upload(), request.options(), reading), request, job);
            case LayerWriter.DISTRICTS ->
                store(
                        LayerTable.DISTRICTS,
                        TownFiles.districts(job.upload(), request.options(), reading),
                        request,
                        job);
            case LayerWriter.PEOPLE ->
                store(LayerTable.PEOPLE, TownFiles.people(job.upload(), request.options(), reading), request, job);
            default -> throw new IllegalArgumentException(request.layer());
        };
    }

    private Completion<ImportResult> storeShelters(Layer<Shelter> layer, ImportRequest request, JobRun job) {
        return () -> {
            if (!request.dryRun()) {
                areas.lock(job.area());
            }
            List<Shelter> shelters = writer.withReports(job.area(), layer.items());
            if (!request.dryRun()) {
                writer.replace(LayerTable.SHELTERS, job.area(), shelters, job.part(0.4, 1));
            }
            long overruled = IntStream.range(0, shelters.size())
                    .filter(row ->
                            shelters.get(row).status() != layer.items().get(row).status()
                                    || !Objects.equals(
                                            shelters.get(row).capacity(),
                                            layer.items().get(row).capacity()))
                    .count();
            List<String> warnings = new ArrayList<>(writer.lostReports(job.area(), shelters));
            if (overruled > 0) {
                warnings.add(
                        "%d of %d shelters keep the status or capacity that their staff reported, in place of the file's."
                                .formatted(overruled, shelters.size()));
            }
            return ImportResult.of(request, Map.of(request.layer(), shelters.size()), layer.report(), warnings);
        };
    }

    private <T> Completion<ImportResult> store(
            LayerTable<T, ?> table, Layer<T> layer, ImportRequest request, JobRun job) {
        return () -> {
            if (!request.dryRun()) {
                areas.lock(job.area());
                writer.replace(table, job.area(), layer.items(), job.part(0.4, 1));
            }
            return ImportResult.of(
                    request, Map.of(request.layer(), layer.items().size()), layer.report(), List.of());
        };
    }
}
