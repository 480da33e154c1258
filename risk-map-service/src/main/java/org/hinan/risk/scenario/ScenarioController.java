package org.hinan.risk.scenario;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Names;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@Tag(name = "Risk", description = "Scenarios, the risk on each street, and closures.")
@RestController
@RequestMapping("/api/v1/areas/{area}/scenarios")
class ScenarioController {

    private final Areas areas;
    private final ScenarioEditor editor;
    private final Snapshots snapshots;
    private final Jobs jobs;
    private final JsonMapper json;

    ScenarioController(Areas areas, ScenarioEditor editor, Snapshots snapshots, Jobs jobs, JsonMapper json) {
        this.areas = areas;
        this.editor = editor;
        this.snapshots = snapshots;
        this.jobs = jobs;
        this.json = json;
    }

    /** Makes or replaces a scenario, and works out its risk map. Its closures stay. */
    @Requires(Role.PLANNER)
    @PutMapping("/{scenario}")
    CompletableFuture<ResponseEntity<Job<Scenario>>> putScenario(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody ScenarioRequest request,
            JobCall call) {
        areas.require(area);
        Names.requireId("a scenario", scenario);
        return jobs.submit(ScenarioEditor.KIND, request.toParameters(), call);
    }

    /** Lists an area's scenarios. */
    @Requires(Role.VIEWER)
    @GetMapping
    Items<Scenario> listScenarios(@PathVariable String area, Page page) {
        areas.require(area);
        return page.items(
                areas.scenarios(area).stream()
                        .map(row -> Scenario.of(row, json))
                        .toList(),
                Scenario.class);
    }

    /** Describes a scenario, and what it assumes. */
    @Requires(Role.VIEWER)
    @GetMapping("/{scenario}")
    Scenario getScenario(@PathVariable String area, @PathVariable String scenario) {
        return Scenario.of(areas.requireScenario(area, scenario), json);
    }

    /** Deletes a scenario and its what-if closures. */
    @Requires(Role.PLANNER)
    @DeleteMapping("/{scenario}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteScenario(@PathVariable String area, @PathVariable String scenario) {
        editor.delete(area, scenario);
    }

    /** Gives the risk map: every link, with its risk and whether it is closed. */
    @Requires(Role.VIEWER)
    @GetMapping("/{scenario}/links")
    Features<LinkProperties> listLinks(@PathVariable String area, @PathVariable String scenario, Page page) {
        Snapshot snapshot = snapshots.get(area, scenario);
        StreetNetwork network = snapshot.network();
        return page.features(
                        network.linkCount(),
                        link -> network.link(link).line(),
                        LinkProperties.class,
                        link -> LinkProperties.feature(snapshot, link))
                .from(snapshot);
    }
}
