package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.network.town.Link;
import org.hinan.platform.problem.ApiException;
import org.hinan.restoration.api.SiteLocator.Located;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.request.DamageRequest;
import org.hinan.restoration.request.RestorationRequest;
import org.hinan.restoration.result.UnplannedDamage;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.LinkDamage;
import org.hinan.restoration.roads.SiteFinder;

/** Turns the damage that a request lists, an area's imported table of it, and the closures in force into sites. */
final class AreaSites {
    /** Reports that are never repaired cost less than sites do, but not nothing. */
    private static final int MAX_REPORTS = 20_000;

    private final DrivingNetwork network;
    private final StreetNetwork streets;
    private final SiteLocator locator;
    private final RepairTimes times;
    private final Remarks remarks;
    private final boolean repairsReported;
    private final Map<String, Double> daysBySite;
    private final SiteList sites = new SiteList();

    // What the request's own sites have taken.
    private final Set<String> listedIds = new HashSet<>();
    private final Map<Integer, Effect> listedLinks = new HashMap<>();

    private final Set<Integer> tabledLinks = new HashSet<>();

    AreaSites(DrivingNetwork network, RepairTimes times, RestorationRequest request) {
        this.network = network;
        this.times = times;
        streets = network.streets();
        remarks = times.remarks();
        repairsReported = request.repairsReported();
        daysBySite = requireNonNullElse(request.repairDaysBySite(), Map.of());
        locator = new SiteLocator(
                network, requireNonNullElse(request.maxSiteDistance(), SiteFinder.DEFAULT_MAX_METRES), remarks, sites);
    }

    SiteList collect(List<DamageRequest> listed, List<DamageReport> table, Closures closures) {
        List<LinkDamage> closed = LinkDamage.of(closures);
        if (closed.size() + table.size() > MAX_REPORTS) {
            throw ApiException.unprocessable(
                    "The closures in force and the table of damage touch %d links, and the limit is %d."
                            .formatted(closed.size() + table.size(), MAX_REPORTS));
        }
        Map<Integer, Closure> closureOfLink = new HashMap<>();
        closed.forEach(damage -> closureOfLink.putIfAbsent(damage.link(), damage.closure()));
        DamageRequest.withIds(listed).forEach(site -> addListed(site, closureOfLink));
        table.forEach(this::addRow);
        closed.forEach(this::addClosure);
        Set<String> unknown = new TreeSet<>(daysBySite.keySet());
        table.forEach(row -> unknown.remove(row.id()));
        closures.all().forEach(closure -> unknown.remove(closure.id()));
        unknown.stream()
                .findFirst()
                .ifPresent(id -> remarks.warn(
                        "'repairDaysBySite' names '%s', which is no closure and no row of the table of damage."
                                .formatted(id)));
        long repairable = sites.sites().stream().filter(Site::isRepairable).count();
        if (repairable > RestorationProblem.MAX_SITES) {
            throw ApiException.unprocessable(
                    "There are %d sites to repair, and the limit is %d. List those to repair first in 'damage'."
                            .formatted(repairable, RestorationProblem.MAX_SITES));
        }
        return sites;
    }

    private void addListed(DamageRequest site, Map<Integer, Closure> closureOfLink) {
        listedIds.add(requireNonNull(site.id()));
        if (site.link() != null && streets.findLink(site.link()).isEmpty()) {
            throw new BadInputException(
                    "Site '%s' is on link '%s', and the area has no such link. The scenario's /links lists the ids."
                            .formatted(site.id(), site.link()));
        }
        locator.locate(site, repairsReported ? Map.of() : closureOfLink).ifPresent(located -> {
            listedLinks.merge(
                    located.link(), site.effectOrDefault(), (one, other) -> one == Effect.CLOSED ? one : other);
            add(located, times.of(site));
        });
    }

    private void addRow(DamageReport row) {
        if (listedIds.contains(row.id())) {
            return;
        }
        DamageRequest site = DamageRequest.of(row, times.crewIds());
        if (repairsReported && !times.crewIds().containsAll(row.crewDays().keySet())) {
            remarks.warn(
                    "The table of damage has repair days for crews that are not in 'crews', which are passed over.");
        }
        if (row.effect() == null) {
            remarks.assume("A site in the table of damage that states no effect is closed.");
        }
        locator.locate(site, Map.of())
                .ifPresent(located -> addReported(
                        located,
                        () -> daysBySite.containsKey(row.id())
                                ? times.forAll(site.kind(), daysBySite.get(row.id()))
                                : times.of(site)));
    }

    private void addClosure(LinkDamage damage) {
        Closure closure = damage.closure();
        Link link = streets.link(damage.link());
        SiteLabel label = new SiteLabel(
                closure.id() + "/" + link.id(),
                link.id(),
                closure.effect(),
                closure.id(),
                link.road().name(),
                null,
                locator.geometryOf(damage.pieces()));
        if (!listedIds.contains(label.id())) {
            addReported(new Located(label, damage.pieces()), () -> {
                remarks.assume(
                        "Each drivable link of a closure is a site of its own, and takes the closure's full repair days.");
                return times.forAll(null, daysBySite.getOrDefault(closure.id(), closure.repairDays()));
            });
        }
    }

    private void addReported(Located report, Supplier<double[]> days) {
        Effect listed = listedLinks.get(report.link());
        if (repairsReported) {
            if (listed != null || (report.label().closure() != null && tabledLinks.contains(report.link()))) {
                remarks.warn(
                        "Link '%s' has damage from two sources, and each is repaired. If they are one site, remove one of them."
                                .formatted(report.label().link()));
            }
            if (report.label().closure() == null) {
                tabledLinks.add(report.link());
            }
            add(report, days.get());
        } else if (listed == null) {
            roadOf(report).ifPresent(road -> {
                sites.addLasting(siteOf(road, report, times.forNobody()), report.label());
                remarks.warn(
                        "Reported damage on links that 'damage' does not name still holds, and is never repaired. See 'unplanned'.");
            });
        } else if (listed == Effect.ONE_LANE && report.label().effect() == Effect.CLOSED) {
            remarks.warn("Link '%s' is reported as closed, and is taken as one-lane because 'damage' says so."
                    .formatted(report.label().link()));
        }
    }

    private void add(Located located, double[] days) {
        roadOf(located).ifPresent(road -> sites.add(siteOf(road, located, days), located.label()));
    }

    private OptionalInt roadOf(Located located) {
        OptionalInt road = network.roadOf(located.link());
        if (road.isEmpty()) {
            sites.leaveOut(located.label(), UnplannedDamage.Omission.NOT_DRIVABLE);
            remarks.warn("Damage on links that no vehicle uses is left out. See 'unplanned'.");
        }
        return road;
    }

    private Site siteOf(int road, Located located, double[] days) {
        double length = Math.max(Double.MIN_NORMAL, streets.length(located.link()));
        double low = located.pieces().stream().mapToDouble(Piece::low).min().orElseThrow();
        double high = located.pieces().stream().mapToDouble(Piece::high).max().orElseThrow();
        return new Site(road, located.label().effect(), days, low / length, high / length);
    }
}
