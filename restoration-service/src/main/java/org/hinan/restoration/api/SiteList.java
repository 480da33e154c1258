package org.hinan.restoration.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.BadInputException;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.model.UnplannedSite;
import org.hinan.restoration.request.WorkEntry;
import org.hinan.restoration.result.ScheduledRepair;
import org.hinan.restoration.result.UnplannedDamage;
import org.locationtech.jts.geom.Point;

/** The sites of a request by number, beside their labels, and the damage that is on no road. */
final class SiteList {
    private final List<Site> sites = new ArrayList<>();
    private final List<SiteLabel> labels = new ArrayList<>();
    private final List<UnplannedDamage> offRoad = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The ids of reports that hold, and that the request does not ask to have repaired. */
    private final Set<String> lasting = new HashSet<>();

    void add(Site site, SiteLabel label) {
        numbers.put(label.id(), sites.size());
        sites.add(site);
        labels.add(label);
    }

    /** Adds a site that no crew has days for. */
    void addLasting(Site site, SiteLabel label) {
        add(site, label);
        lasting.add(label.id());
    }

    void leaveOut(SiteLabel label, UnplannedDamage.Omission reason) {
        offRoad.add(label.unplanned(reason));
    }

    /** The same list, less some sites that have been repaired. */
    SiteList without(Set<String> ids) {
        SiteList rest = new SiteList();
        IntStream.range(0, sites.size())
                .filter(site -> !ids.contains(labels.get(site).id()))
                .forEach(site -> rest.add(sites.get(site), labels.get(site)));
        rest.offRoad.addAll(offRoad);
        rest.lasting.addAll(lasting);
        return rest;
    }

    List<Site> sites() {
        return Collections.unmodifiableList(sites);
    }

    SiteLabel label(int site) {
        return labels.get(site);
    }

    Optional<Integer> find(String id) {
        return Optional.ofNullable(numbers.get(id));
    }

    /** The site of an earlier repair. An id alone will not do: a new table may have numbered its rows anew, and then the point tells. */
    Optional<SiteLabel> siteOf(ScheduledRepair repair) {
        return find(repair.site())
                .map(labels::get)
                .filter(label -> label.liesAt(repair))
                .or(() -> labels.stream()
                        .filter(label -> label.geometry() instanceof Point
                                && label.closure() == null
                                && repair.closure() == null
                                && label.liesAt(repair))
                        .findFirst());
    }

    /** The site that a line of a schedule names. */
    int require(String field, WorkEntry entry) {
        String id = entry.site();
        if (id != null) {
            return find(id).orElseThrow(() -> new BadInputException(
                    "'%s.site' is '%s', and no site on a drivable link has that id.".formatted(field, id)));
        }
        int[] onLink = IntStream.range(0, labels.size())
                .filter(site -> Objects.equals(entry.link(), labels.get(site).link()))
                .toArray();
        if (onLink.length != 1) {
            throw new BadInputException("'%s.link' is '%s', which has %d sites. Give the id of one as 'site'."
                    .formatted(field, entry.link(), onLink.length));
        }
        return onLink[0];
    }

    /** All that a schedule leaves as it is. */
    List<UnplannedDamage> unplanned(List<UnplannedSite> onRoads) {
        Stream<UnplannedDamage> stuck = onRoads.stream().map(unplanned -> {
            SiteLabel label = labels.get(unplanned.site());
            UnplannedDamage.Omission reason = switch (unplanned.reason()) {
                case NO_CREW_CAN_REPAIR -> UnplannedDamage.Omission.NO_CREW_CAN_REPAIR;
                case NO_CREW_CAN_REACH -> UnplannedDamage.Omission.NO_CREW_CAN_REACH;
            };
            return label.unplanned(lasting.contains(label.id()) ? UnplannedDamage.Omission.NOT_IN_DAMAGE : reason);
        });
        return Stream.concat(stuck, offRoad.stream()).toList();
    }
}
