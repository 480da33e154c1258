package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import org.hinan.network.task.Deadline;
import org.hinan.platform.job.JobHandler;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.job.Queue;
import org.springframework.stereotype.Component;

/** Plans districts from the caller's own tables. */
@Component
class DistrictSolver implements JobHandler<DistrictSolverRequest, DistrictPlan> {
    static final JobKind<DistrictSolverRequest, DistrictPlan> KIND =
            new JobKind<>(Queue.SHELTER, "district-solver", DistrictSolverRequest.class, DistrictPlan.class);

    @Override
    public JobKind<DistrictSolverRequest, DistrictPlan> kind() {
        return KIND;
    }

    /** Reads a request, and refuses a bad one. */
    static FrontFinder prepare(DistrictSolverRequest request) {

        Roster roster = request.roster();
        return new FrontFinder(request.ward(roster), roster, roster.rules(request), request);
    }

    @Override
    public Completion<DistrictPlan> run(DistrictSolverRequest request, JobRun job) {
        Deadline deadline =
                Deadline.inSeconds(requireNonNullElse(request.timeLimit(), DistrictParameters.DEFAULT_SECONDS));
        DistrictPlan plan = prepare(request).find(deadline, job);
        return () -> plan;
    }
}
