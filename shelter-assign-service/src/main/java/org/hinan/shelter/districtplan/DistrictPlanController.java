package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNull;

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

@Tag(name = "District plans", description = "One shelter for each district, chosen before any disaster.")
@RestController
@RequestMapping("/api/v1")
class DistrictPlanController {
    private final DistrictPlanner planner;
    private final DistrictPlans plans;
    private final Areas areas;
    private final Jobs jobs;

    DistrictPlanController(DistrictPlanner planner, DistrictPlans plans, Areas areas, Jobs jobs) {
        this.planner = planner;
        this.plans = plans;
        this.areas = areas;
        this.jobs = jobs;
    }

    /** Counts the valid plans for an area's districts, and finds the best trade-offs between walking and crowding. */
    @Requires(Role.PLANNER)
    @PostMapping("/areas/{area}/scenarios/{scenario}/district-plans")
    CompletableFuture<ResponseEntity<Job<DistrictPlan>>> planDistricts(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody DistrictPlanRequest request,
            JobCall call) {
        planner.requirePlannable(area, scenario, request);
        return jobs.submit(DistrictPlanner.KIND, request, call);
    }

    /** Counts the valid district plans, and finds their front, from tables of your own. */
    @Requires(Role.PLANNER)
    @PostMapping("/solvers/districts")
    CompletableFuture<ResponseEntity<Job<DistrictPlan>>> solveDistricts(
            @RequestBody DistrictSolverRequest request, JobCall call) {
        DistrictSolver.prepare(request);
        return jobs.submit(DistrictSolver.KIND, request, call);
    }

    /** Lists an area's district plans, newest first. */
    @Requires(Role.VIEWER)
    @GetMapping("/areas/{area}/district-plans")
    Items<DistrictPlanSummary> listDistrictPlans(@PathVariable String area, Page page) {
        areas.require(area);
        return page.items(plans.of(area), DistrictPlanSummary.class);
    }

    /**
     * Gives a district plan, with its whole front.
     *
     * @param id the district plan's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/district-plans/{id}")
    DistrictPlan getDistrictPlan(@PathVariable String id) {
        return plans.require(id);
    }

    /**
     * Lists every district with its shelter under one plan of the front.
     *
     * @param id the district plan's id, from its job's result
     * @param index the place of a plan in the front, from 0
     */
    @Requires(Role.VIEWER)
    @GetMapping("/district-plans/{id}/front/{index}")
    Features<DistrictShelter> listDistrictShelters(@PathVariable String id, @PathVariable int index, Page page) {
        DistrictPlan plan = plans.require(id);
        return page.features(
                DistrictShelter.under(plan.at("index", index), requireNonNull(plan.survey()), plans.districts(id)),
                DistrictShelter.class);
    }
}
