package org.hinan.risk.admin;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.CompletableFuture;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.Jobs;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@Tag(name = "Jobs", description = "Long work: its progress, its result, and cancelling it.")
@RestController
@RequestMapping("/api/v1/jobs/{id}")
class JobController {

    private final Jobs jobs;

    JobController(Jobs jobs) {
        this.jobs = jobs;
    }

    /**
     * Says how a job stands.
     *
     * @param id the job's id
     */
    @Requires(Role.VIEWER)
    @GetMapping
    CompletableFuture<Job<JsonNode>> getJob(@PathVariable String id, JobCall call) {
        return jobs.await(id, JsonNode.class, call.waitSeconds());
    }

    /**
     * Cancels a job, which then stores nothing. One that has ended stays as it is. Only a planner may cancel another key's job.
     *
     * @param id the job's id
     */
    @Requires(Role.VIEWER)
    @DeleteMapping
    Job<JsonNode> cancelJob(@PathVariable String id, Caller caller) {
        return jobs.cancel(id, caller);
    }
}
