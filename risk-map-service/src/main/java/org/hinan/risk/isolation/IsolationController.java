package org.hinan.risk.isolation;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.snapshot.Snapshots;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Risk")
@RestController
class IsolationController {

    private final Snapshots snapshots;
    private final Jobs jobs;

    IsolationController(Snapshots snapshots, Jobs jobs) {
        this.snapshots = snapshots;
        this.jobs = jobs;
    }

    /**
     * Estimates each building's and district's chance of being cut off from every shelter, and ranks buildings for
     * retrofit. The scenario must be on the probability model.
     */
    @Requires(Role.PLANNER)
    @PostMapping("/api/v1/areas/{area}/scenarios/{scenario}/isolation")
    CompletableFuture<ResponseEntity<Job<IsolationResult>>> estimateIsolation(
            @PathVariable String area,
            @PathVariable String scenario,
            @RequestBody IsolationRequest request,
            JobCall call) {
        IsolationRequest.Settings settings = request.toSettings();
        IsolationJob.requireReady(snapshots.get(area, scenario));
        return jobs.submit(IsolationJob.KIND, settings, call);
    }
}
