package org.hinan.restoration.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.store.Timestamps;
import org.hinan.restoration.api.Restoration.Omission;
import org.hinan.restoration.api.Restoration.PlannedCrew;
import org.hinan.restoration.api.Restoration.RestorationParameters;
import org.hinan.restoration.api.Restoration.ScheduledRepair;
import org.hinan.restoration.genetic.Chromosome;
import org.hinan.restoration.genetic.GeneticSearch;
import org.hinan.restoration.genetic.GeneticSettings;
import org.hinan.restoration.genetic.Levelling;
import org.hinan.restoration.genetic.MonteCarlo;
import org.hinan.restoration.genetic.Restarts;
import org.hinan.restoration.genetic.SearchResult;
import org.hinan.restoration.genetic.SearchSpace;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.UnplannedSite;
import org.jspecify.annotations.Nullable;

/** Searches for the schedule of one draft, and words the result. It is used once. */
final class Scheduler {
    /** Where no trip takes any time, the horizon only scales the objective, so any would give the same schedule. */
    private static final double FALLBACK_HORIZON_MINUTES = 1;

    private final Draft draft;
    private final RestorationMethod method;
    private final RestorationParameters parameters;
    private final Deadline deadline;
    private final RestorationModel model;
    private final Progress searchProgress;

    /**
     * Measures the network, which counts toward the time limit.
     *
     * @param roads with any damage that is no site, and so lasts
     */
    Scheduler(Draft draft, RoadNetwork undamaged, RoadNetwork roads, Progress progress) {
        this.draft = draft;
        PlanFields request = draft.request();
        double seconds = requireNonNullElse(request.timeLimit(), 120.0);
        deadline = Deadline.inSeconds(seconds);
        method = requireNonNullElse(request.method(), RestorationMethod.BEST);
        Double stated = request.horizon();
        double horizon = stated != null ? stated : defaultHorizon(draft, undamaged, progress.part(0, 0.05));
        model = new RestorationModel(draft.problem(roads, horizon), progress.part(0.05, 0.1));
        int budget = requireNonNullElse(
                request.evaluations(),
                defaultBudget(method, model.plannedSiteCount(), draft.places().size()));
        parameters = new RestorationParameters(
                horizon, request.daysByDefault(), budget, requireNonNullElse(request.seed(), 0L), seconds);
        searchProgress = progress.part(0.1, 1);
    }

    Restoration solve(@Nullable String id, @Nullable Basis basis) {
        SearchResult found = model.plannedSiteCount() == 0 ? null : search();
        Schedule schedule = found == null ? model.schedule(new int[0], new int[0]) : scheduleOf(found.best());
        draft.assume("A closed link cannot be used, and a one-lane link takes twice its time, until its repair ends.");
        draft.assume("Each crew does one site at a time, and getting there takes no days.");
        if (found != null && deadline.passed()) {
            draft.warn("The time limit cut the search short, so the same seed may give another schedule.");
        }
        if (found != null && gainsNothing(schedule)) {
            draft.warn("No repair shortens a trip between the places, so their order is arbitrary. "
                    + "Give 'places' that the damage affects, or a longer 'horizon'.");
        }
        noteUnplanned();
        return new Restoration(
                id,
                Round.fine(schedule.objective()),
                Round.fine(schedule.makespanDays()),
                repairsOf(schedule),
                schedule.recovery().stream()
                        .map(point -> new RecoveryPoint(Round.fine(point.day()), Round.fine(point.accessibility())))
                        .toList(),
                found == null ? 0 : found.evaluations(),
                false,
                draft.leftOut(),
                draft.crews(),
                draft.places(),
                method,
                parameters,
                basis,
                false,
                draft.assumptions(),
                draft.warnings(),
                Timestamps.now());
    }

    private SearchResult search() {
        SearchSpace space = SearchSpace.of(model);
        int budget = parameters.evaluations();
        long seed = parameters.seed();
        return switch (method) {
            case BEST -> Restarts.run(space, budget, seed, deadline, searchProgress);
            case GA -> GeneticSearch.run(space, GeneticSettings.PAPER.spending(budget), seed, deadline, searchProgress);
            case MONTE_CARLO -> MonteCarlo.run(space, budget, seed, deadline, searchProgress);
            case EXACT -> throw new IllegalStateException("A request for 'exact' is refused as it is read");
        };
    }

    /** The published methods stay as published, so only 'best' is levelled. */
    private Schedule scheduleOf(Chromosome chromosome) {
        return method == RestorationMethod.BEST
                ? Levelling.of(model, chromosome, deadline, searchProgress.part(0.99, 1))
                : model.schedule(chromosome.crews(), chromosome.order());
    }

    /** Repairs of no days gain without costing anything, so an objective of 0 alone does not tell. */
    private static boolean gainsNothing(Schedule schedule) {
        return schedule.objective() == 0 && schedule.repairs().stream().allMatch(repair -> repair.endDay() > 0);
    }

    private List<ScheduledRepair> repairsOf(Schedule schedule) {
        List<SiteLabel> sites = draft.sites();
        List<PlannedCrew> crews = draft.crews();
        return schedule.repairs().stream()
                .map(repair -> sites.get(repair.site())
                        .scheduled(crews.get(repair.crew()).id(), repair))
                .toList();
    }

    private void noteUnplanned() {
        List<SiteLabel> sites = draft.sites();
        for (UnplannedSite unplanned : model.unplannedSites()) {
            Omission reason = switch (unplanned.reason()) {
                case NO_CREW_CAN_REPAIR -> Omission.NO_CREW_CAN_REPAIR;
                case NO_CREW_CAN_REACH -> Omission.NO_CREW_CAN_REACH;
            };
            draft.leaveOut(sites.get(unplanned.site()).unplanned(reason));
            draft.warn("Some sites stay damaged, because no crew can repair or reach them. See 'unplanned'.");
        }
    }

    private static double defaultHorizon(Draft draft, RoadNetwork undamaged, Progress progress) {
        double longest = undamaged.longestTripMinutes(draft.placeNodes(), progress);
        if (longest == 0) {
            draft.warn(
                    "No two places are both connected and apart, so the horizon is set to 1 minute. Check 'places'.");
            return FALLBACK_HORIZON_MINUTES;
        }
        draft.assume("The horizon is twice the longest undamaged trip between the places.");
        return Math.min(2 * longest, RestorationProblem.MAX_HORIZON_MINUTES);
    }

    private static int defaultBudget(RestorationMethod method, int sites, int places) {
        return method == RestorationMethod.BEST ? Restarts.budget(sites, places) : Restarts.paperBudget(sites);
    }
}
