package org.hinan.restoration.api;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.network.town.Link;
import org.hinan.platform.problem.ApiException;
import org.hinan.restoration.api.Restoration.Omission;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.roads.DrivingNetwork;
import org.hinan.restoration.roads.LinkDamage;

/** Turns an area's closures, or the damage that a request lists, into a draft's sites. */
final class AreaSites {
    private final DrivingNetwork network;
    private final StreetNetwork streets;
    private final List<LinkDamage> reported;
    private final Draft draft;

    AreaSites(DrivingNetwork network, Closures closures, Draft draft) {
        this.network = network;
        this.draft = draft;
        streets = network.streets();
        reported = LinkDamage.of(closures);
    }

    void addClosures() {
        long count = reported.stream().filter(this::drivable).count();
        if (count > RestorationProblem.MAX_SITES) {
            throw ApiException.unprocessable(
                    "The closures in force make %d sites, and the limit is %d. List those to repair first in 'damage'."
                            .formatted(count, RestorationProblem.MAX_SITES));
        }
        draft.assume("The damage is the closures in force. Each drivable link of a closure is a site of its own, "
                + "and takes the closure's full repair days.");
        for (LinkDamage damage : reported) {
            Closure closure = damage.closure();
            add(damage, draft.daysForAll(closure == null ? null : closure.repairDays()));
        }
    }

    /** Adds the listed damage, which stands in for any closure on its link. Returns the closures that it leaves. */
    List<LinkDamage> addListed(List<DamageRequest> listed) {
        Map<Integer, List<LinkDamage>> reports = reported.stream().collect(Collectors.groupingBy(LinkDamage::link));
        BitSet named = new BitSet();
        for (int index = 0; index < listed.size(); index++) {
            DamageRequest site = listed.get(index);
            int link = linkOf(index, site.link());
            named.set(link);
            add(describe(link, site, reports.getOrDefault(link, List.of())), draft.daysOf(index, site));
        }
        List<LinkDamage> lasting =
                reported.stream().filter(damage -> !named.get(damage.link())).toList();
        for (LinkDamage damage : lasting) {
            draft.leaveOut(label(damage).unplanned(drivable(damage) ? Omission.NOT_IN_DAMAGE : Omission.NOT_DRIVABLE));
        }
        if (lasting.stream().anyMatch(this::drivable)) {
            draft.warn(
                    "Closures on links that 'damage' does not name still hold, and are never repaired. See 'unplanned'.");
        }
        return lasting;
    }

    private LinkDamage describe(int link, DamageRequest site, List<LinkDamage> reports) {
        Effect effect = site.effectOrDefault();
        if (effect == Effect.ONE_LANE && reports.stream().anyMatch(report -> report.effect() == Effect.CLOSED)) {
            draft.warn("Link '%s' is reported as closed, and is taken as one-lane because 'damage' says so."
                    .formatted(site.link()));
        }
        Closure closure = reports.isEmpty() ? null : reports.get(0).closure();
        return new LinkDamage(link, effect, List.of(streets.whole(link, true)), closure);
    }

    private void add(LinkDamage damage, double[] days) {
        OptionalInt road = network.roadOf(damage.link());
        if (road.isPresent()) {
            draft.addSite(road.getAsInt(), days, label(damage));
        } else {
            draft.leaveOut(label(damage).unplanned(Omission.NOT_DRIVABLE));
            draft.warn("Damage on links that no vehicle uses is left out. See 'unplanned'.");
        }
    }

    private int linkOf(int index, String id) {
        return streets.findLink(id)
                .orElseThrow(() -> new BadInputException(
                        "'damage[%d].link' is '%s', and the area has no such link. The scenario's /links lists the ids."
                                .formatted(index, id)));
    }

    private boolean drivable(LinkDamage damage) {
        return network.roadOf(damage.link()).isPresent();
    }

    private SiteLabel label(LinkDamage damage) {
        Link link = streets.link(damage.link());
        Closure closure = damage.closure();
        return new SiteLabel(
                link.id(),
                damage.effect(),
                closure == null ? null : closure.id(),
                link.road().name(),
                damage.geometry(streets));
    }
}
