package org.hinan.restoration.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.platform.json.Shapes;
import org.hinan.restoration.model.Audit;
import org.hinan.restoration.model.Repair;
import org.hinan.restoration.request.RepairStatus;
import org.hinan.restoration.request.WorkEntry;
import org.hinan.restoration.result.ScheduledRepair;

/** What was done before the day from which a schedule is planned anew. Finished work is fixed, and work under way stays with its crew. */
final class WorkSoFar {
    private final SiteList sites;
    private final List<String> crews;
    private final double today;
    private final List<ScheduledRepair> done = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> finished = new HashSet<>();
    private final Map<String, ScheduledRepair> underWayByCrew = new LinkedHashMap<>();

    WorkSoFar(SiteList sites, List<String> crews, double today) {
        this.sites = sites;
        this.crews = crews;
        this.today = today;
    }

    /** Takes the caller's own account, and refuses one that does not fit the sites and the crews. */
    void addReported(List<WorkEntry> entries) {

        for (int index = 0; index < entries.size(); index++) {
            WorkEntry entry = entries.get(index);
            String field = "workSoFar[" + index + "]";
            if (isFinishedAndGone(entry)) {
                finish(new ScheduledRepair(
                        entry.crew(),
                        requireNonNull(entry.site()),
                        requireNonNull(entry.link()),
                        requireNonNull(entry.start()),
                        requireNonNull(entry.end()),
                        RepairStatus.DONE,
                        requireNonNullElse(entry.effect(), Effect.CLOSED),
                        entry.closure(),
                        entry.name(),
                        entry.distance(),
                        entry.geometry()));
                reported.add(entry.site());
                continue;
            }
            int site = sites.require(field, entry);
            if (!reported.add(sites.label(site).id())) {
                throw new BadInputException("'%s' repeats site '%s'. Give each site once."
                        .formatted(field, sites.label(site).id()));
            }

            double start = requireNonNull(entry.start());
            double end = entry.end() != null
                    ? entry.end()
                    : start + sites.sites().get(site).repairDays()[crew(field, entry.crew(), crews)];
            if (Double.isInfinite(end)) {
                throw new BadInputException(
                        "'%s' has no 'end', and its crew has no repair days for that site. Give the end."
                                .formatted(field));
            }
            if (end <= today && entry.status() == RepairStatus.UNDER_WAY) {
                throw new BadInputException(
                        "'%s' is under-way, but would have ended on day %s. Give a later 'end', or the status done."
                                .formatted(field, Check.plain(end)));
            }
            if (end <= today) {
                finish(sites.label(site).scheduled(entry.crew(), start, end, RepairStatus.DONE));
            } else if (start < today) {
                crew(field, entry.crew(), crews);
                if (!begin(sites.label(site), entry.crew(), start, end)) {
                    throw new BadInputException("'%s' puts crew '%s' at a second site on day %s."
                            .formatted(field, entry.crew(), Check.plain(today)));
                }
            }
        }
    }

    /** A line of an earlier result whose closure has since been lifted. A line that is less complete is more likely a slip. */
    private boolean isFinishedAndGone(WorkEntry entry) {
        return entry.site() != null
                && entry.link() != null
                && entry.end() != null
                && entry.end() <= today
                && sites.find(entry.site()).isEmpty();
    }

    /** Takes the lines of an earlier schedule as having been kept to, but for sites that were reported. The damage may have changed since. */
    void addEarlier(List<ScheduledRepair> schedule, Remarks remarks) {
        for (ScheduledRepair repair : schedule) {
            Optional<SiteLabel> now = sites.siteOf(repair);
            String id = now.map(SiteLabel::id).orElse(repair.site());
            if (reported.contains(id) || (repair.start() >= today && repair.end() > today)) {
                continue;
            }
            if (now.isEmpty() && sites.find(id).isPresent()) {
                remarks.warn("Site '%s' is not where it was in the previous schedule, so it is planned as new damage."
                        .formatted(id));
            } else if (repair.end() <= today) {
                finish(now.map(site -> site.scheduled(repair.crew(), repair.start(), repair.end(), RepairStatus.DONE))
                        .orElse(repair.done()));
            } else if (now.isEmpty()
                    || !crews.contains(repair.crew())
                    || !begin(now.get(), repair.crew(), repair.start(), repair.end())) {
                remarks.warn(
                        "Crew '%s' was at site '%s', but one of the two is no longer listed, so that work is dropped."
                                .formatted(repair.crew(), id));
            }
        }
    }

    /** The number of the crew that a field names. */
    static int crew(String field, String id, List<String> crews) {
        if (!crews.contains(id)) {
            throw new BadInputException("'%s.crew' is '%s', which is not in 'crews'. Did you mean '%s'?"
                    .formatted(field, id, Shapes.nearest(id, crews)));
        }
        return crews.indexOf(id);
    }

    private void finish(ScheduledRepair repair) {
        done.add(repair);
        finished.add(repair.site());
    }

    private boolean begin(SiteLabel site, String crew, double start, double end) {
        return underWayByCrew.putIfAbsent(crew, site.scheduled(crew, start, end, RepairStatus.UNDER_WAY)) == null;
    }

    List<ScheduledRepair> done() {
        return List.copyOf(done);
    }

    /** The sites that are not finished. */
    SiteList sitesLeft() {
        return sites.without(finished);
    }

    /** With the sites numbered as in {@link #sitesLeft}. */
    List<Repair> underWay(SiteList left) {
        return underWayByCrew.values().stream()
                .map(repair -> new Repair(
                        crews.indexOf(repair.crew()),
                        left.find(repair.site()).orElseThrow(),
                        repair.start(),
                        repair.end()))
                .toList();
    }

    /** The lines of a schedule that are still to be done, with the sites numbered as in {@link #sitesLeft}. */
    List<Audit.Line> linesLeft(List<WorkEntry> entries, SiteList left) {
        Set<String> fixed = new HashSet<>(finished);
        underWayByCrew.values().forEach(repair -> fixed.add(repair.site()));
        List<Audit.Line> lines = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            WorkEntry entry = entries.get(index);
            String field = "ownSchedule[" + index + "]";
            String id = entry.site() != null && fixed.contains(entry.site())
                    ? entry.site()
                    : sites.label(sites.require(field, entry)).id();
            if (!fixed.contains(id)) {
                lines.add(new Audit.Line(
                        crew(field, entry.crew(), crews), left.find(id).orElseThrow(), entry.start(), entry.end()));
            }
        }
        return lines;
    }
}
