package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.platform.job.JobRun;
import org.hinan.platform.snapshot.Basis;
import org.hinan.restoration.genetic.GeneticSearch;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.genetic.MonteCarlo;
import org.hinan.restoration.genetic.SearchSpace;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.request.GeneticRequest;
import org.hinan.restoration.request.PlanFields;
import org.hinan.restoration.request.RestorationMethod;
import org.hinan.restoration.result.Restoration;
import org.hinan.restoration.search.BestSearch;
import org.hinan.restoration.search.ExtraCrew;
import org.hinan.restoration.search.Incumbent;
import org.jspecify.annotations.Nullable;

/** Searches for the schedule of one draft, and shows the best so far on its job meanwhile. It is used once. */
final class Scheduler {
    /** Where no trip takes any time, the horizon only scales the objective, so any would give the same schedule. */
    private static final double FALLBACK_HORIZON_MINUTES = 1;

    private static final double SECONDS_BETWEEN_PREVIEWS = 0.5;

    /** Of the time that is left after measuring. The searches with extra crews together also get this share of the budget again. */
    private static final double EXTRA_CREWS_SHARE = 0.25;

    private final PlanFields request;
    private final Remarks remarks;
    private final RestorationMethod method;
    private final Deadline deadline;
    private final RestorationModel model;
    private final Incumbent incumbent;
    private final Restoration.RestorationParameters parameters;
    private final Results results;
    private final boolean stored;
    private final JobRun job;
    private Deadline nextPreview = Deadline.inSeconds(0);
    private double shownObjective = Double.POSITIVE_INFINITY;

    /** Measures the network, which counts toward the time limit. {@code basis} is null for a schedule that is not stored. */
    Scheduler(Draft draft, RoadNetwork roads, List<Site> sites, @Nullable Basis basis, JobRun job) {
        this.job = job;
        request = draft.request();
        remarks = draft.remarks();
        stored = basis != null;
        double seconds = requireNonNullElse(request.timeLimit(), 120.0);
        deadline = Deadline.inSeconds(seconds);
        method = requireNonNullElse(request.method(), RestorationMethod.BEST);
        Double stated = request.horizon();
        double horizon = stated != null ? stated : defaultHorizon(draft, roads, job.part(0, 0.05));
        model = new RestorationModel(draft.problem(roads, sites, horizon), job.part(0.05, 0.1));
        incumbent = new Incumbent(model);
        GeneticRequest ga = method == RestorationMethod.GA
                ? requireNonNullElse(request.ga(), GeneticRequest.PAPER).filled()
                : null;
        parameters = new Restoration.RestorationParameters(
                horizon,
                request.daysByDefault(),
                request.repairDaysBySite(),
                request.today(),
                request.previous(),
                ga,
                requireNonNullElse(request.evaluations(), defaultBudget(method, ga, incumbent)),
                requireNonNullElse(request.seed(), 0L),
                seconds);
        results = new Results(draft, model, method, parameters, basis, job);
    }

    Restoration solve() {
        remarks.assume(
                "A closed link cannot be used, and a one-lane link takes twice its time, until its repair ends.");
        remarks.assume("Each crew does one site at a time, and getting there takes no days.");
        if (results.leavesSitesStuck()) {
            remarks.warn("Some sites stay damaged, because no crew can repair or reach them. See 'unplanned'.");
        }
        boolean extraCrews = requireNonNullElse(request.extraCrews(), !isPublished(method));
        double share = extraCrews ? 1 - EXTRA_CREWS_SHARE : 1;
        Deadline searchDeadline = deadline.part(share);
        Findings found = search(searchDeadline, previewing(job.part(0.1, share)));
        if (searchDeadline.passed() && !found.optimal()) {
            remarks.warn("The time limit cut the search short, so the same seed may give another schedule.");
        }
        Schedule schedule = bestSoFar();
        if (gainsNothing(schedule)) {
            remarks.warn(
                    "No repair shortens a trip between the places, so their order is arbitrary. Give 'places' that the damage affects, or a longer 'horizon'.");
        }
        List<ExtraCrew> extras = extraCrews
                ? ExtraCrew.atEachDepot(
                        incumbent,
                        (int) (EXTRA_CREWS_SHARE * parameters.evaluations()),
                        parameters.seed(),
                        deadline,
                        previewing(job.part(share, 1)))
                : null;
        if (extraCrews && deadline.passed()) {
            remarks.warn("The time limit cut the trials of extra crews short.");
        }
        return results.of(
                schedule,
                incumbent.evaluations(),
                new Findings(
                        stored ? UUID.randomUUID().toString() : null,
                        found.optimal(),
                        extras,
                        found.history(),
                        found.draws()));
    }

    private Findings search(Deadline until, Progress progress) {
        int budget = parameters.evaluations();
        long seed = parameters.seed();
        SearchSpace space = incumbent.withCrews(model.openSites());
        if (method == RestorationMethod.GA) {
            GeneticSettings settings = requireNonNull(parameters.ga()).settings(budget);
            return new Findings(
                    null,
                    false,
                    null,
                    GeneticSearch.run(space, settings, seed, until, progress).history(),
                    null);
        }
        if (method == RestorationMethod.MONTE_CARLO) {
            return new Findings(null, false, null, null, MonteCarlo.run(space, budget, seed, until, progress));
        }
        BestSearch.Proof usual =
                requireNonNullElse(request.prove(), true) ? BestSearch.Proof.IF_QUICK : BestSearch.Proof.NONE;
        boolean optimal = new BestSearch(incumbent)
                .run(
                        budget,
                        method == RestorationMethod.EXACT ? BestSearch.Proof.UNTIL_DEADLINE : usual,
                        seed,
                        until,
                        progress);
        if (method == RestorationMethod.EXACT && !optimal) {
            remarks.warn(
                    "The problem is too large for a proof within the time limit. This is the best schedule that was found.");
        }
        return new Findings(null, optimal, null, null, null);
    }

    /** A search reports between evaluations, which is when the model is free to describe a schedule. */
    private Progress previewing(Progress progress) {
        return share -> {
            progress.report(share);
            if (incumbent.objective() < shownObjective && nextPreview.passed()) {
                shownObjective = incumbent.objective();
                job.show(results.of(bestSoFar(), incumbent.evaluations(), Findings.NONE));
                nextPreview = Deadline.inSeconds(SECONDS_BETWEEN_PREVIEWS);
            }
        };
    }

    /** The published methods stay as published, so they are not levelled. */
    private Schedule bestSoFar() {
        return isPublished(method) ? incumbent.schedule() : incumbent.levelled();
    }

    private static boolean isPublished(RestorationMethod method) {
        return method == RestorationMethod.GA || method == RestorationMethod.MONTE_CARLO;
    }

    private static boolean gainsNothing(Schedule schedule) {
        return schedule.recovery().size() > 1
                && schedule.recovery().stream()
                                .mapToDouble(RecoveryPoint::accessibility)
                                .distinct()
                                .count()
                        == 1
                && schedule.repairs().stream().allMatch(repair -> repair.endDay() > repair.startDay());
    }

    private static double defaultHorizon(Draft draft, RoadNetwork undamaged, Progress progress) {
        double longest = undamaged.longestTripMinutes(
                draft.places().stream().mapToInt(Draft.NamedPlace::node).toArray(), progress);
        if (longest == 0) {
            draft.remarks()
                    .warn(
                            "No two places are both connected and apart, so the horizon is set to 1 minute. Check 'places'.");
            return FALLBACK_HORIZON_MINUTES;
        }
        draft.remarks().assume("The horizon is twice the longest undamaged trip between the places.");
        return Math.min(2 * longest, RestorationProblem.MAX_HORIZON_MINUTES);
    }

    private static int defaultBudget(RestorationMethod method, @Nullable GeneticRequest ga, Incumbent incumbent) {
        if (ga != null && ga.generations() != null) {
            return GeneticSettings.MAX_EVALUATIONS;
        }
        return isPublished(method)
                ? GeneticSettings.defaultBudget(incumbent.model().openSites().length)
                : new BestSearch(incumbent).defaultBudget();
    }
}
