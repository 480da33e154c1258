package org.hinan.shelter.plan;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Areas;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Shelter plans", description = "Who goes to which shelter.")
@RestController
@RequestMapping("/api/v1")
class AssignmentController {

    private final Planner planner;
    private final Assignments assignments;
    private final Areas areas;
    private final Jobs jobs;

    AssignmentController(Planner planner, Assignments assignments, Areas areas, Jobs jobs) {
        this.planner = planner;
        this.assignments = assignments;
        this.areas = areas;
        this.jobs = jobs;
    }

    /** Gives each party a shelter, with none over its capacity. Those who cannot be seated are listed with the reason. */
    @Requires(Role.PLANNER)
    @PostMapping("/areas/{area}/scenarios/{scenario}/assignments")
    CompletableFuture<ResponseEntity<Job<Assignment>>> assign(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody AssignmentRequest request,
            JobCall call) {
        planner.requirePlannable(area, scenario, request);
        return jobs.submit(Planner.KIND, request, call);
    }

    /** Lists an area's plans, newest first. */
    @Requires(Role.VIEWER)
    @GetMapping("/areas/{area}/assignments")
    Items<Assignment> listAssignments(@PathVariable String area, Page page) {
        areas.require(area);
        return page.items(assignments.of(area), Assignment.class);
    }

    /**
     * Gives a plan's summary.
     *
     * @param id the plan's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/assignments/{id}")
    Assignment getAssignment(@PathVariable String id) {
        return assignments.require(id);
    }

    /**
     * Lists each party's shelter and walking time under a plan.
     *
     * @param id the plan's id, from its job's result
     */
    @Requires(Role.VIEWER)
    @GetMapping("/assignments/{id}/people")
    Items<Seat> listSeats(@PathVariable String id, Page page, Caller caller) {
        if (assignments.require(id).parameters().people() == AssignmentRequest.People.REGISTERED
                && !caller.role().covers(Role.PLANNER)) {
            throw new ApiException(
                    HttpStatus.FORBIDDEN,
                    "This plan holds the positions of registered evacuees. Listing them needs the role planner.");
        }
        return assignments.seats(id, page);
    }
}
