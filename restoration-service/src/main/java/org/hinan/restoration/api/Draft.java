package org.hinan.restoration.api;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hinan.network.task.Check;
import org.hinan.restoration.model.Audit;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.request.CrewRequest;
import org.hinan.restoration.request.PlanFields;
import org.hinan.restoration.request.RepairStatus;
import org.hinan.restoration.request.WorkEntry;
import org.hinan.restoration.result.PlacedNode;
import org.hinan.restoration.result.Restoration;
import org.hinan.restoration.result.ScheduledRepair;
import org.jspecify.annotations.Nullable;

/** Collects a problem by number, beside the names that its result needs. Sites go in first, then the work so far, then crews and places. */
final class Draft {
    private final PlanFields request;
    private final Remarks remarks;
    private final SiteList sites;
    private final WorkSoFar workSoFar;

    private final @Nullable List<Audit.Line> ownLines;
    private final List<Crew> crews = new ArrayList<>();
    private final List<Restoration.PlannedCrew> crewLabels = new ArrayList<>();
    private final List<NamedPlace> places = new ArrayList<>();

    /** A place at a node. */
    record NamedPlace(int node, PlacedNode at, @Nullable String name, double weight) {}

    /** {@code earlier} is the schedule that this one follows, if there is one. */
    Draft(RepairTimes times, SiteList allSites, @Nullable List<ScheduledRepair> earlier) {
        request = times.request();
        remarks = times.remarks();
        workSoFar = new WorkSoFar(allSites, times.crewIds(), request.today());
        List<WorkEntry> reported = request.workSoFar();
        if (reported != null) {
            workSoFar.addReported(reported);
        }
        if (earlier != null && reported == null) {
            remarks.assume("The previous schedule was kept to until day %s. Give 'workSoFar' if it was not."
                    .formatted(Check.plain(request.today())));
        }
        if (earlier != null) {
            // What was finished before the previous schedule was made stays so, whatever is reported since.
            workSoFar.addEarlier(
                    earlier.stream()
                            .filter(repair -> reported == null || repair.status() == RepairStatus.DONE)
                            .toList(),
                    remarks);
        }
        sites = workSoFar.sitesLeft();
        List<WorkEntry> own = request.ownSchedule();
        ownLines = own == null ? null : workSoFar.linesLeft(own, sites);
    }

    void addCrew(CrewRequest crew) {
        add(crew, OptionalInt.empty(), null);
        remarks.assume("A crew with no depot can start at any site, even behind a closure.");
    }

    void addCrew(CrewRequest crew, int depot, PlacedNode at) {
        add(crew, OptionalInt.of(depot), at);
        remarks.assume("A crew with a depot starts a site only once it can drive there over open roads.");
    }

    private void add(CrewRequest crew, OptionalInt depot, @Nullable PlacedNode at) {
        double startDay = requireNonNullElse(crew.startDay(), 0.0);
        crews.add(new Crew(depot, startDay));
        crewLabels.add(new Restoration.PlannedCrew(crew.id(), at, startDay));
    }

    void addPlace(int node, PlacedNode at, @Nullable String name, @Nullable Double weight) {
        if (places.stream().anyMatch(place -> place.node() == node)) {
            remarks.warn("Some places share a node, and trips between those take no time.");
        }
        places.add(new NamedPlace(node, at, name, requireNonNullElse(weight, 1.0)));
    }

    Demand demand() {
        List<List<Double>> trips = request.trips();
        int[] nodes = places.stream().mapToInt(NamedPlace::node).toArray();
        if (trips == null) {
            boolean even =
                    places.stream().mapToDouble(NamedPlace::weight).distinct().count() == 1;
            remarks.assume(
                    even
                            ? "Every pair of places counts the same."
                            : "A pair of places counts as the product of their weights, and a place with none has 1.");
        }
        return new Demand(
                nodes,
                (from, to) -> trips != null
                        ? trips.get(from).get(to)
                        : places.get(from).weight() * places.get(to).weight());
    }

    /** {@code onRoads} holds this draft's sites in their order, as they lie on the roads given. */
    RestorationProblem problem(RoadNetwork roads, List<Site> onRoads, double horizonMinutes) {
        return new RestorationProblem(
                roads, onRoads, crews, demand(), horizonMinutes, request.today(), workSoFar.underWay(sites));
    }

    PlanFields request() {
        return request;
    }

    Remarks remarks() {
        return remarks;
    }

    /** Those that are not finished. */
    SiteList sites() {
        return sites;
    }

    List<ScheduledRepair> done() {
        return workSoFar.done();
    }

    Optional<List<Audit.Line>> ownLines() {
        return Optional.ofNullable(ownLines);
    }

    List<Restoration.PlannedCrew> crews() {
        return List.copyOf(crewLabels);
    }

    List<NamedPlace> places() {
        return List.copyOf(places);
    }
}
