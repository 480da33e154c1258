package org.hinan.shelter.solver;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Shelter plans")
@RestController
class SeatingController {

    private final Jobs jobs;

    SeatingController(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Gives each party a shelter, from a table of times of your own. */
    @Requires(Role.PLANNER)
    @PostMapping("/api/v1/solvers/assignment")
    CompletableFuture<ResponseEntity<Job<SeatingSolver.SeatingSolution>>> solveAssignment(
            @RequestBody SeatingRequest request, JobCall call) {
        return jobs.submit(SeatingSolver.KIND, request, call);
    }
}
