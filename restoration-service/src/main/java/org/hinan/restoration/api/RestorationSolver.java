package org.hinan.restoration.api;

import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.hinan.restoration.request.RestorationSolverRequest;
import org.hinan.restoration.result.Restoration;
import org.springframework.stereotype.Component;

/** Schedules repairs on the caller's own network. */
@Component
class RestorationSolver implements JobHandler<RestorationSolverRequest, Restoration> {
    static final JobKind<RestorationSolverRequest, Restoration> KIND =
            new JobKind<>(Queue.RESTORATION, "restoration-solver", RestorationSolverRequest.class, Restoration.class);

    @Override
    public JobKind<RestorationSolverRequest, Restoration> kind() {
        return KIND;
    }

    /** The problem, or a refusal that names the field at fault. */
    NetworkDraft requireSolvable(RestorationSolverRequest request) {
        return new NetworkDraft(request);
    }

    @Override
    public Completion<Restoration> run(RestorationSolverRequest request, JobRun job) {
        Restoration result = requireSolvable(request).solve(job);
        return () -> result;
    }
}
