package org.hinan.shelter.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hinan.formats.Layer;
import org.hinan.formats.TownFiles;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Addition;
import org.hinan.network.town.District;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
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
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Replaces an area's shelters, districts or people with those of a file, or adds to them. */
@Component
class LayerImport implements JobHandler<ImportRequest, ImportResult> {
    static final JobKind<ImportRequest, ImportResult> KIND =
            new JobKind<>(Queue.SHELTER, "layer-import", ImportRequest.class, ImportResult.class);

    private final Areas areas;
    private final Layers layers;
    private final Snapshots snapshots;
    private final LayerWriter writer;
    private final JsonMapper json;

    /** One file on its way into a layer. */
    private record Incoming<T>(
            LayerTable<T, ?> table, Layer<T> file, List<ImportedRow> preview, List<String> warnings) {}

    LayerImport(Areas areas, Layers layers, Snapshots snapshots, LayerWriter writer, JsonMapper json) {
        this.areas = areas;
        this.layers = layers;
        this.snapshots = snapshots;
        this.writer = writer;
        this.json = json;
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
                shelters(TownFiles.shelters(job.upload(), request.options(), reading), request, job);
            case LayerWriter.DISTRICTS ->
                districts(TownFiles.districts(job.upload(), request.options(), reading), request, job);
            case LayerWriter.PEOPLE -> people(TownFiles.people(job.upload(), request.options(), reading), request, job);
            default -> throw new IllegalArgumentException(request.layer());
        };
    }

    private Completion<ImportResult> shelters(Layer<Shelter> file, ImportRequest request, JobRun job) {
        List<String> warnings = new ArrayList<>();
        StreetNetwork roads = snapshots.get(job.area(), Areas.DEFAULT_SCENARIO).network();
        if (roads.linkCount() > 0) {
            Snapper snapper = new Snapper(roads.graph(Mode.WALK));
            warnings.addAll(Coverage.warnings(
                    "shelters",
                    file.items().stream().map(Shelter::position).toList(),
                    position -> !snapper.candidates(position).isEmpty()));
        }
        List<ImportedRow> preview = ImportedRow.first(
                file.items(),
                shelter -> shelter.position().toPoint(),
                shelter -> ShelterProperties.of(shelter, 0),
                json);
        Incoming<Shelter> incoming = new Incoming<>(LayerTable.SHELTERS, file, preview, warnings);
        return () -> {
            List<Shelter> stated =
                    combine(incoming, old -> Addition.of(Addition.SHELTERS, old, file.items()), request, job);
            return store(incoming, keepReports(job.area(), stated, warnings), request, job);
        };
    }

    private List<Shelter> keepReports(String area, List<Shelter> stated, List<String> warnings) {
        List<Shelter> shelters = writer.withReports(area, stated);
        warnings.addAll(writer.lostReports(area, shelters));
        long overruled = IntStream.range(0, shelters.size())
                .filter(row -> shelters.get(row).status() != stated.get(row).status()
                        || !Objects.equals(
                                shelters.get(row).capacity(), stated.get(row).capacity()))
                .count();
        if (overruled > 0) {
            warnings.add(
                    "%d of %d shelters keep the status or capacity that their staff reported, in place of the file's."
                            .formatted(overruled, shelters.size()));
        }
        return shelters;
    }

    private Completion<ImportResult> districts(Layer<District> file, ImportRequest request, JobRun job) {
        List<Position> places = file.items().stream()
                .map(district ->
                        Position.of(district.outline().getInteriorPoint().getCoordinate()))
                .toList();
        Incoming<District> incoming = new Incoming<>(
                LayerTable.DISTRICTS,
                file,
                ImportedRow.first(file.items(), District::outline, LayerController.DistrictProperties::of, json),
                new ArrayList<>(Coverage.ofBox("districts", places, areas.require(job.area()))));
        return () -> store(
                incoming,
                combine(incoming, old -> Addition.of(Addition.DISTRICTS, old, file.items()), request, job),
                request,
                job);
    }

    private Completion<ImportResult> people(Layer<Party> file, ImportRequest request, JobRun job) {
        List<Position> places = file.items().stream().map(Party::position).toList();
        Incoming<Party> incoming = new Incoming<>(
                LayerTable.PEOPLE,
                file,
                ImportedRow.first(
                        file.items(), party -> party.position().toPoint(), LayerController.PartyProperties::of, json),
                new ArrayList<>(Coverage.ofBox("parties", places, areas.require(job.area()))));
        return () -> {
            List<Party> parties = combine(incoming, old -> Addition.ofPeople(old, file.items()), request, job);
            if (parties.stream().anyMatch(Party::estimated)) {
                incoming.warnings()
                        .add(
                                "The estimated residents stay beside the added people, so someone who is in both counts twice.");
            }
            return store(incoming, parties, request, job);
        };
    }

    /** Takes the area's lock, and gives what the layer is to hold. */
    private <T> List<T> combine(
            Incoming<T> incoming, Function<List<T>, Addition<T>> addTo, ImportRequest request, JobRun job) {
        if (!request.dryRun()) {
            areas.lock(job.area());
        }
        if (!request.add()) {
            return incoming.file().items();
        }
        Addition<T> addition = addTo.apply(layers.all(incoming.table(), job.area()));
        incoming.warnings().addAll(addition.warnings());
        return addition.items();
    }

    private <T> ImportResult store(Incoming<T> incoming, List<T> items, ImportRequest request, JobRun job) {
        if (!request.dryRun()) {
            writer.replace(incoming.table(), job.area(), items, job.part(0.4, 1));
        }
        return ImportResult.of(
                request,
                Map.of(request.layer(), incoming.file().items().size()),
                incoming.file().report(),
                incoming.preview(),
                incoming.warnings());
    }
}
