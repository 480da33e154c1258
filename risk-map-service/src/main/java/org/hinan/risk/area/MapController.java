package org.hinan.risk.area;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.town.Landmark;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.imports.ImportCall;
import org.hinan.platform.imports.ImportResult;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Areas")
@RestController
@RequestMapping("/api/v1/areas/{area}")
class MapController {

    private final Areas areas;
    private final Layers layers;
    private final Jobs jobs;
    private final JsonMapper json;

    /**
     * A school, park or the like that could serve as a shelter, water, a railway, or a place that directions name.
     *
     * @param capacity persons, where the source states it
     */
    record LandmarkProperties(
            String id,
            @Nullable String name,
            Landmark.Kind kind,
            @Nullable Integer capacity) {}

    MapController(Areas areas, Layers layers, Jobs jobs, JsonMapper json) {
        this.areas = areas;
        this.layers = layers;
        this.jobs = jobs;
        this.json = json;
    }

    /** Replaces the roads, buildings and landmarks with those of an OpenStreetMap extract. */
    @Requires(Role.PLANNER)
    @PutMapping("/osm")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importExtract(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, MapImport.EXTRACT);
    }

    /** Replaces the roads. */
    @Requires(Role.PLANNER)
    @PutMapping("/roads")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importRoads(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, MapImport.ROADS);
    }

    /** Replaces the buildings. */
    @Requires(Role.PLANNER)
    @PutMapping("/buildings")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> importBuildings(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, MapImport.BUILDINGS);
    }

    /** Adds roads. They join the area's where an end lies on a road. */
    @Requires(Role.PLANNER)
    @PostMapping("/roads")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> addRoads(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, MapImport.ROADS);
    }

    /** Adds buildings. Each takes the place of any that it mostly overlaps. */
    @Requires(Role.PLANNER)
    @PostMapping("/buildings")
    CompletableFuture<ResponseEntity<Job<ImportResult>>> addBuildings(@PathVariable String area, ImportCall call)
            throws IOException {
        return submit(area, call, MapImport.BUILDINGS);
    }

    /** Lists the buildings, with the default scenario's assumptions filled in. */
    @Requires(Role.VIEWER)
    @GetMapping("/buildings")
    Features<BuildingProperties> listBuildings(@PathVariable String area, Page page) {
        Defaults defaults = areas.requireScenario(area, Areas.DEFAULT_SCENARIO)
                .parameters(json)
                .defaults();
        return layers.page(
                LayerTable.BUILDINGS,
                area,
                page,
                BuildingProperties.class,
                building -> BuildingProperties.of(building, defaults));
    }

    /** Lists the schools, parks, assembly points, water, railways and named places of the extract. */
    @Requires(Role.VIEWER)
    @GetMapping("/landmarks")
    Features<LandmarkProperties> listLandmarks(@PathVariable String area, Page page) {
        areas.require(area);
        return layers.page(
                LayerTable.LANDMARKS,
                area,
                page,
                LandmarkProperties.class,
                landmark ->
                        new LandmarkProperties(landmark.id(), landmark.name(), landmark.kind(), landmark.capacity()));
    }

    private CompletableFuture<ResponseEntity<Job<ImportResult>>> submit(String area, ImportCall call, String layer)
            throws IOException {
        areas.require(area);
        return call.submit(jobs, MapImport.KIND, layer);
    }
}
