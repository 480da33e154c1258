package org.hinan.restoration.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Check;
import org.hinan.restoration.api.Restoration.PlacedNode;
import org.hinan.restoration.api.Restoration.PlannedCrew;
import org.hinan.restoration.api.Restoration.UnplannedDamage;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.jspecify.annotations.Nullable;

/** Collects a problem by number, beside the names and remarks that its result needs. Crews go in before sites. */
final class Draft {
    private final PlanFields request;
    private final List<Crew> crews = new ArrayList<>();
    private final List<PlannedCrew> crewLabels = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<SiteLabel> siteLabels = new ArrayList<>();
    private final Map<Integer, PlacedNode> places = new LinkedHashMap<>();
    private final List<UnplannedDamage> leftOut = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Draft(PlanFields request) {
        this.request = request;
    }

    void addCrew(String id) {
        crews.add(Crew.ANYWHERE);
        crewLabels.add(new PlannedCrew(id, null));
        assume("A crew with no depot can start at any site, even behind a closure.");
    }

    void addCrew(String id, int depot, PlacedNode label) {
        crews.add(Crew.basedAt(depot));
        crewLabels.add(new PlannedCrew(id, label));
        assume("A crew with a depot starts a site only once it can drive to one end of its link.");
    }

    /** The days by crew for an entry of the request's damage. */
    double[] daysOf(int index, DamageRequest damage) {
        RepairDays days = damage.repairDays();
        return days == null
                ? daysForAll(null)
                : days.of(crewLabels.stream().map(PlannedCrew::id).toList(), "damage[" + index + "].repairDays");
    }

    /** The same days for each crew: those stated, or else the default. */
    double[] daysForAll(@Nullable Double stated) {
        if (stated == null) {
            assume("A site with no repair days of its own takes %s days."
                    .formatted(Check.plain(request.daysByDefault())));
        }
        return crews.stream()
                .mapToDouble(crew -> stated == null ? request.daysByDefault() : stated)
                .toArray();
    }

    void addSite(int road, double[] days, SiteLabel label) {
        Effect effect = label.effect();
        sites.add(new Site(road, effect, days));
        siteLabels.add(label);
    }

    /** Returns false, and adds nothing, if the node has a place already. */
    boolean addPlace(int node, PlacedNode label) {
        return places.putIfAbsent(node, label) == null;
    }

    void leaveOut(UnplannedDamage damage) {
        leftOut.add(damage);
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    RestorationProblem problem(RoadNetwork roads, double horizonMinutes) {
        return new RestorationProblem(roads, sites, crews, placeNodes(), horizonMinutes);
    }

    PlanFields request() {
        return request;
    }

    int[] placeNodes() {
        return places.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    List<PlacedNode> places() {
        return List.copyOf(places.values());
    }

    List<PlannedCrew> crews() {
        return List.copyOf(crewLabels);
    }

    List<SiteLabel> sites() {
        return List.copyOf(siteLabels);
    }

    List<UnplannedDamage> leftOut() {
        return List.copyOf(leftOut);
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
