package org.hinan.restoration.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.store.Timestamps;
import org.hinan.restoration.genetic.Generation;
import org.hinan.restoration.model.Audit;
import org.hinan.restoration.model.RecoveryPoint;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.request.RepairStatus;
import org.hinan.restoration.request.RestorationMethod;
import org.hinan.restoration.result.HistogramBar;
import org.hinan.restoration.result.OwnScheduleVerdict;
import org.hinan.restoration.result.PlannedPlace;
import org.hinan.restoration.result.Restoration;
import org.hinan.restoration.result.ScheduledRepair;
import org.hinan.restoration.result.UnplannedDamage;
import org.hinan.restoration.search.ExtraCrew;
import org.hinan.restoration.search.RuleOfThumb;
import org.jspecify.annotations.Nullable;

/** Puts one draft's schedules into words and rounded figures. */
final class Results {
    private static final int MOST_GENERATIONS = 1_000;

    private final Draft draft;
    private final RestorationModel model;
    private final RestorationMethod method;
    private final Restoration.RestorationParameters parameters;
    private final @Nullable Basis basis;
    private final List<Restoration.RuleResult> rules;
    private final @Nullable OwnScheduleVerdict own;

    /** Works out what does not depend on the search: the rules of thumb, and the caller's own schedule. */
    Results(
            Draft draft,
            RestorationModel model,
            RestorationMethod method,
            Restoration.RestorationParameters parameters,
            @Nullable Basis basis,
            Progress progress) {
        this.draft = draft;
        this.model = model;
        this.method = method;
        this.parameters = parameters;
        this.basis = basis;
        rules = Stream.of(RuleOfThumb.values())
                .map(rule -> {
                    Schedule schedule = model.schedule(model.play(rule.list(model, progress)));
                    return new Restoration.RuleResult(
                            rule,
                            Round.fine(schedule.objective()),
                            Round.fine(schedule.makespanDays()),
                            recoveryOf(schedule));
                })
                .toList();
        own = draft.ownLines()
                .map(lines -> verdictOn(new Audit(model, lines), draft.sites()))
                .orElse(null);
    }

    private static OwnScheduleVerdict verdictOn(Audit audit, SiteList sites) {
        List<OwnScheduleVerdict.ScheduleFault> faults = audit.breaches().stream()
                .map(breach -> OwnScheduleVerdict.ScheduleFault.of(
                        sites.label(breach.site()).id(), breach.kind()))
                .toList();
        return audit.schedule()
                .map(schedule -> new OwnScheduleVerdict(
                        true,
                        faults,
                        Round.fine(schedule.objective()),
                        Round.fine(schedule.makespanDays()),
                        recoveryOf(schedule)))
                .orElseGet(() -> new OwnScheduleVerdict(false, faults, null, null, List.of()));
    }

    /** Whether a site that was to be repaired is beyond every crew. */
    boolean leavesSitesStuck() {
        return draft.sites().unplanned(model.unplannedSites()).stream()
                .anyMatch(site -> site.reason() == UnplannedDamage.Omission.NO_CREW_CAN_REACH
                        || site.reason() == UnplannedDamage.Omission.NO_CREW_CAN_REPAIR);
    }

    Restoration of(Schedule schedule, int evaluations, Findings findings) {
        List<ExtraCrew> extras = findings.extraCrews();
        List<Generation> history = findings.history();
        double[] draws = findings.draws();
        return new Restoration(
                findings.id(),
                Round.fine(schedule.objective()),
                Round.fine(schedule.makespanDays()),
                repairsOf(schedule),
                recoveryOf(schedule),
                evaluations,
                findings.optimal(),
                draft.sites().unplanned(model.unplannedSites()),
                draft.crews(),
                placesOf(schedule),
                rules,
                extras == null ? null : extras.stream().map(this::describe).toList(),
                own,
                history == null ? null : thinned(history),
                draws == null ? null : HistogramBar.of(draws),
                method,
                parameters,
                basis,
                false,
                draft.remarks().assumptions(),
                draft.remarks().warnings(),
                Timestamps.now());
    }

    private List<ScheduledRepair> repairsOf(Schedule schedule) {
        List<Restoration.PlannedCrew> crews = draft.crews();
        Stream<ScheduledRepair> left = schedule.repairs().stream()
                .map(repair -> draft.sites()
                        .label(repair.site())
                        .scheduled(
                                crews.get(repair.crew()).id(),
                                repair.startDay(),
                                repair.endDay(),
                                repair.startDay() < parameters.day() ? RepairStatus.UNDER_WAY : RepairStatus.PLANNED));
        return Stream.concat(draft.done().stream(), left)
                .sorted(Comparator.comparingDouble(ScheduledRepair::start))
                .toList();
    }

    private static List<RecoveryPoint> recoveryOf(Schedule schedule) {
        return schedule.recovery().stream()
                .map(point -> new RecoveryPoint(Round.fine(point.day()), Round.fine(point.accessibility())))
                .toList();
    }

    private List<PlannedPlace> placesOf(Schedule schedule) {
        List<PlannedPlace> places = new ArrayList<>();
        for (Draft.NamedPlace place : draft.places()) {
            double day = schedule.reconnectedDays()[places.size()];
            places.add(new PlannedPlace(
                    place.name(),
                    place.at().node(),
                    place.at().link(),
                    place.at().position(),
                    place.at().distance(),
                    Round.fine(model.problem().demand().weight(places.size())),
                    Double.isFinite(day) ? Round.fine(day) : null));
        }
        return places;
    }

    private Restoration.ExtraCrewResult describe(ExtraCrew extra) {
        Restoration.PlannedCrew like = draft.crews().get(extra.like());
        double objective = extra.schedule().objective();
        return new Restoration.ExtraCrewResult(
                like.id(),
                like.depot(),
                Round.fine(objective),
                Round.fine(extra.gain()),
                Round.fine(extra.schedule().makespanDays()));
    }

    /** Evenly spaced generations, with the first and the last. */
    private static List<Generation> thinned(List<Generation> history) {
        int kept = Math.min(history.size(), MOST_GENERATIONS);
        return IntStream.range(0, kept)
                .mapToObj(index -> history.get((int) ((long) index * (history.size() - 1) / Math.max(1, kept - 1))))
                .map(stage -> new Generation(
                        stage.generation(), stage.evaluations(), Round.fine(stage.best()), Round.fine(stage.mean())))
                .toList();
    }
}
