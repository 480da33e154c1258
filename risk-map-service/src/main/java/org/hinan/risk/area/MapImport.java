package org.hinan.risk.area;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hinan.formats.Extract;
import org.hinan.formats.Layer;
import org.hinan.formats.ReadReport;
import org.hinan.formats.TownFiles;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Addition;
import org.hinan.network.town.Building;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;
import org.hinan.network.town.Road;
import org.hinan.platform.imports.Coverage;
import org.hinan.platform.imports.ImportRequest;
import org.hinan.platform.imports.ImportResult;
import org.hinan.platform.imports.ImportedRow;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.platform.snapshot.Networks;
import org.hinan.platform.store.AreaRow;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.risk.closure.ClosureBook;
import org.hinan.risk.placing.RoadAddition;
import org.hinan.risk.scenario.RiskMapWriter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Imports roads, buildings or both. The layers, every risk map and the closures' places change in one transaction. */
@Component
class MapImport implements JobHandler<ImportRequest, ImportResult> {

    static final JobKind<ImportRequest, ImportResult> KIND =
            new JobKind<>(Queue.RISK, "map-import", ImportRequest.class, ImportResult.class);
    static final String EXTRACT = "osm";
    static final String ROADS = "roads";
    static final String BUILDINGS = "buildings";

    /** Wider than this, one flat projection would misstate lengths at the edges by over 0.1%. */
    private static final double MAX_WIDTH_METRES = 560_000;

    private static final double NEAR_ANTIMERIDIAN_DEGREES = 170;

    private final Areas areas;
    private final Layers layers;
    private final Networks networks;
    private final RiskMapWriter riskMaps;
    private final ClosureBook closures;
    private final JsonMapper json;

    /** A link before any scenario is laid over it. */
    private record ReadLink(String id, String from, String to, Road road) {}

    /** What a file brings. A null layer stays as it is. */
    private record Contents(
            @Nullable List<Link> links,
            @Nullable List<Building> buildings,
            @Nullable List<Landmark> landmarks,
            ReadReport report) {

        Map<String, Integer> counts() {
            Map<String, Integer> counts = new HashMap<>();
            if (links != null) {
                counts.put("links", links.size());
            }
            if (buildings != null) {
                counts.put("buildings", buildings.size());
            }
            return counts;
        }
    }

    MapImport(
            Areas areas,
            Layers layers,
            Networks networks,
            RiskMapWriter riskMaps,
            ClosureBook closures,
            JsonMapper json) {
        this.json = json;
        this.areas = areas;
        this.layers = layers;
        this.networks = networks;
        this.riskMaps = riskMaps;
        this.closures = closures;
    }

    @Override
    public JobKind<ImportRequest, ImportResult> kind() {
        return KIND;
    }

    @Override
    public Completion<ImportResult> run(ImportRequest request, JobRun job) {
        Contents file = read(request, job.upload(), job.part(0, 0.25));
        return () -> {
            AreaRow area = request.dryRun() ? areas.require(job.area()) : areas.lock(job.area());
            List<String> warnings = new ArrayList<>(coverage(file, area));
            Contents contents = request.add() ? added(file, area.id(), warnings) : file;
            if (contents.links() != null) {
                requireTownSized(contents.links());
            }
            if (!request.dryRun()) {
                warnings.addAll(store(area, contents, job.part(0.25, 1)));
            }
            return ImportResult.of(request, file.counts(), file.report(), preview(file, area.id()), warnings);
        };
    }

    /** The area's layer with the file's roads or buildings added to it. */
    private Contents added(Contents file, String area, List<String> warnings) {
        if (file.links() != null) {
            requireTownSized(file.links());
            RoadAddition.Joined roads = RoadAddition.of(layers.all(LayerTable.LINKS, area), file.links());
            warnings.addAll(roads.warnings());
            return new Contents(roads.links(), null, null, file.report());
        }
        Addition<Building> buildings = Addition.of(
                Addition.BUILDINGS, layers.all(LayerTable.BUILDINGS, area), requireNonNull(file.buildings()));
        warnings.addAll(buildings.warnings());
        return new Contents(null, buildings.items(), null, file.report());
    }

    private static List<String> coverage(Contents file, AreaRow area) {
        return file.links() != null || file.buildings() == null
                ? List.of()
                : Coverage.ofBox(
                        "buildings",
                        file.buildings().stream()
                                .map(building ->
                                        Position.of(building.footprint().getCoordinate()))
                                .toList(),
                        area);
    }

    private List<ImportedRow> preview(Contents file, String area) {
        if (file.links() != null) {
            return ImportedRow.first(
                    file.links(),
                    Link::line,
                    link -> new ReadLink(link.id(), link.from(), link.to(), link.road()),
                    json);
        }
        Defaults defaults = areas.requireScenario(area, Areas.DEFAULT_SCENARIO)
                .parameters(json)
                .defaults();
        return ImportedRow.first(
                requireNonNull(file.buildings()),
                Building::footprint,
                building -> BuildingProperties.of(building, defaults),
                json);
    }

    private static Contents read(ImportRequest request, Path file, Progress progress) {
        if (request.layer().equals(ROADS)) {
            Layer<Link> roads = TownFiles.roads(file, request.options(), progress);
            return new Contents(roads.items(), null, null, roads.report());
        }
        if (request.layer().equals(BUILDINGS)) {
            Layer<Building> buildings = TownFiles.buildings(file, request.options(), progress);
            return new Contents(null, buildings.items(), null, buildings.report());
        }
        Extract extract = TownFiles.extract(file, progress);
        return new Contents(extract.links(), extract.buildings(), extract.landmarks(), extract.report());
    }

    private static void requireTownSized(List<Link> links) {
        Envelope box = new Envelope();
        links.forEach(link -> box.expandToInclude(link.line().getEnvelopeInternal()));
        if (box.getMinX() < -NEAR_ANTIMERIDIAN_DEGREES && box.getMaxX() > NEAR_ANTIMERIDIAN_DEGREES) {
            throw new BadInputException(
                    "The roads lie on both sides of the 180th meridian, which an area cannot span. Import each side as an area of its own.");
        }
        double latitude = Math.min(Math.abs(box.getMinY()), Math.abs(box.getMaxY()));
        if (box.getWidth() > 180
                || Wgs84.roughMetres(new Position(box.getMinX(), latitude), new Position(box.getMaxX(), latitude))
                        > MAX_WIDTH_METRES) {
            throw new BadInputException(
                    "The roads run from longitude %.2f to %.2f, and an area can be at most %.0f km wide. Cut the file down to the town."
                            .formatted(box.getMinX(), box.getMaxX(), MAX_WIDTH_METRES / 1000));
        }
    }

    /** Stores the contents, and returns any warnings about how they fit what was there. */
    private List<String> store(AreaRow row, Contents contents, Progress progress) {
        String area = row.id();
        List<String> warnings = new ArrayList<>();
        StreetNetwork network = contents.links() != null ? new StreetNetwork(contents.links()) : networks.of(row);
        List<Building> buildings =
                contents.buildings() != null ? contents.buildings() : layers.all(LayerTable.BUILDINGS, area);
        if (contents.links() != null) {
            layers.replace(LayerTable.LINKS, area, contents.links(), progress.part(0, 0.35));
            row.changeNetwork(network, areas.nextRevision());
            warnings.addAll(closures.placeAgain(area, network));
        }
        if (contents.buildings() != null) {
            layers.replace(LayerTable.BUILDINGS, area, buildings, progress.part(0.35, 0.7));
        }
        if (contents.landmarks() != null) {
            layers.replace(LayerTable.LANDMARKS, area, contents.landmarks(), progress.part(0.7, 0.75));
        }
        if (contents.report().format().toLowerCase(Locale.ROOT).startsWith("osm")) {
            row.markFromOsm();
        }
        riskMaps.rewriteAll(area, network, buildings, progress.part(0.75, 1));
        return warnings;
    }
}
