package org.hinan.restoration.api;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Areas;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.request.RestorationRequest;
import org.hinan.restoration.request.RestorationSolverRequest;
import org.hinan.restoration.result.PlannedPlace;
import org.hinan.restoration.result.Restoration;
import org.hinan.restoration.result.ScheduledRepair;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Restoration", description = "Which crew repairs which road first.")
@RestController
@RequestMapping("/api/v1")
class RestorationController {
    private final RestorationPlanner planner;
    private final RestorationSolver solver;
    private final Restorations restorations;
    private final Areas areas;
    private final Jobs jobs;

    RestorationController(
            RestorationPlanner planner, RestorationSolver solver, Restorations restorations, Areas areas, Jobs jobs) {
        this.planner = planner;
        this.solver = solver;
        this.restorations = restorations;
        this.areas = areas;
        this.jobs = jobs;
    }

    /** Schedules the repair of an area's drivable roads, so that trips between its places recover soonest. */
    @Requires(Role.PLANNER)
    @PostMapping("/areas/{area}/scenarios/{scenario}/restorations")
    CompletableFuture<ResponseEntity<Job<Restoration>>> restore(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody RestorationRequest request,
            JobCall call) {
        planner.requirePlannable(area, scenario, request);
        return jobs.submit(RestorationPlanner.KIND, request, call);
    }

    /** Schedules repairs on a network of your own. */
    @Requires(Role.PLANNER)
    @PostMapping("/solvers/restoration")
    CompletableFuture<ResponseEntity<Job<Restoration>>> solveRestoration(
            @RequestBody RestorationSolverRequest request, JobCall call) {
        solver.requireSolvable(request);
        return jobs.submit(RestorationSolver.KIND, request, call);
    }

    /** Lists an area's schedules, newest first. */
    @Requires(Role.VIEWER)
    @GetMapping("/areas/{area}/restorations")
    Items<Restoration> listRestorations(@PathVariable String area, Page page) {
        areas.require(area);
        return page.items(restorations.of(area), Restoration.class);
    }

    /**
     * Gives a stored schedule.
     *
     * @param id the schedule's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/restorations/{id}")
    Restoration getRestoration(@PathVariable String id) {
        return restorations.require(id);
    }

    /**
     * Gives the request that a stored schedule was made from, with all that it took over from a previous one.
     *
     * @param id the schedule's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/restorations/{id}/request")
    RestorationRequest getRestorationRequest(@PathVariable String id) {
        return restorations.requireRequest(id);
    }

    /**
     * Lists a stored schedule's repairs, which is the way to get them as CSV.
     *
     * @param id the schedule's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/restorations/{id}/schedule")
    Items<ScheduledRepair> listRepairs(@PathVariable String id, Page page) {
        return page.items(restorations.require(id).schedule(), ScheduledRepair.class);
    }

    /**
     * Lists the points of a stored schedule's recovery curve.
     *
     * @param id the schedule's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/restorations/{id}/recovery")
    Items<RecoveryPoint> listRecovery(@PathVariable String id, Page page) {
        return page.items(restorations.require(id).recovery(), RecoveryPoint.class);
    }

    /**
     * Lists a stored schedule's places, each with the day on which it is reconnected.
     *
     * @param id the schedule's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/restorations/{id}/places")
    Items<PlannedPlace> listPlaces(@PathVariable String id, Page page) {
        return page.items(restorations.require(id).places(), PlannedPlace.class);
    }
}
