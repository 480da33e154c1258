package org.hinan.shelter.simulation;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Areas;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Crowds", description = "How an evacuation goes once people slow each other down.")
@RestController
@RequestMapping("/api/v1")
class SimulationController {

    private final Simulator simulator;
    private final Reports reports;
    private final Areas areas;
    private final Jobs jobs;

    SimulationController(Simulator simulator, Reports reports, Areas areas, Jobs jobs) {
        this.simulator = simulator;
        this.reports = reports;
        this.areas = areas;
        this.jobs = jobs;
    }

    /** Walks the area's people to the shelters, second by second, with or without a plan. */
    @Requires(Role.PLANNER)
    @PostMapping("/areas/{area}/scenarios/{scenario}/simulations")
    CompletableFuture<ResponseEntity<Job<SimulationReport>>> simulate(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody SimulationRequest request,
            JobCall call) {
        simulator.requirePossible(area, scenario, request);
        return jobs.submit(Simulator.KIND, request, call);
    }

    /** Lists an area's simulations, newest first. */
    @Requires(Role.VIEWER)
    @GetMapping("/areas/{area}/simulations")
    Items<SimulationReport> listSimulations(@PathVariable String area, Page page) {
        areas.require(area);
        return reports.of(Reports.Shelf.SIMULATIONS, area, page);
    }

    /**
     * Gives a simulation's result.
     *
     * @param id the simulation's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/simulations/{id}")
    SimulationReport getSimulation(@PathVariable String id) {
        return reports.require(Reports.Shelf.SIMULATIONS, id);
    }

    /**
     * Lists a simulation's most crowded links, worst first, each with its density over time.
     *
     * @param id the simulation's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/simulations/{id}/replay")
    Features<ReplayLink> getReplay(@PathVariable String id, Page page) {
        return page.features(reports.replay(id), ReplayLink.class);
    }
}
