package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.districtplan.DistrictPlan;
import org.hinan.shelter.districtplan.DistrictPlans;
import org.hinan.shelter.districtplan.ScoredPlan;
import org.hinan.shelter.ledger.Ledger;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Assignments;
import org.hinan.shelter.plan.PlannedWays;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

/**
 * Gives out the current {@link Edition} of each area, and the room in its shelters. One query tells whether anything has
 * changed, and concurrent requests share it, so a change made through any process shows in the very next answer.
 */
@Service
public class Editions {
    /** Links and seats, over all published plans. Any one plan fits, since otherwise each request would load it anew. */
    private static final int KEPT = 2_000_000;

    /** The default scenario is there too, since it stands in for a plan's own once that is deleted. */
    private static final String REVISIONS = """
            select publication.assignment_id, publication.drill, publication.revision, area.network_revision,
                scenario.revision, scenario.risk_revision, layer_revision.revision, ledger.revision,
                publication.district_plan_id, publication.plan_index,
                districts.revision > district_plan.districts_revision, publication.published_at
            from publication
            left join assignment on assignment.id = publication.assignment_id
            left join district_plan on district_plan.id = publication.district_plan_id
            join area on area.id = publication.area_id
            join scenario on scenario.area_id = publication.area_id
                and scenario.id in (coalesce(assignment.scenario_id, district_plan.scenario_id), 'default')
            left join layer_revision on layer_revision.area_id = publication.area_id and layer_revision.layer = 'shelters'
            left join layer_revision districts on districts.area_id = district_plan.area_id and districts.layer = 'districts'
            left join ledger on ledger.area_id = publication.area_id
            where publication.area_id = ?
            order by scenario.id
            """;

    private final JdbcTemplate database;
    private final Assignments assignments;
    private final PlannedWays ways;
    private final DistrictPlans districtPlans;
    private final Snapshots snapshots;
    private final Ledger ledger;
    private final Cache<String, SharedRead<Optional<Situation>>> reads =
            Caffeine.newBuilder().weakValues().build();
    private final Cache<String, Known> known = Caffeine.newBuilder()
            .maximumWeight(KEPT)
            .<String, Known>weigher((area, kept) -> Math.min(kept.edition().linksAndSeats(), KEPT / 2))
            .build();

    /** An edition, and the room in its shelters. */
    public record Situation(Edition edition, Rooms rooms) {}

    private record Revisions(
            @Nullable String assignment,
            @Nullable String districtPlan,
            int index,
            boolean redrawn,
            boolean drill,
            long publication,
            Instant publishedAt,
            long network,
            long scenario,
            long risk,
            long shelters) {}

    private record Probe(List<Revisions> revisions, long ledger) {}

    private record Known(List<Revisions> revisions, long ledger, Situation situation) {

        Edition edition() {
            return situation.edition();
        }
    }

    Editions(
            JdbcTemplate database,
            Assignments assignments,
            PlannedWays ways,
            DistrictPlans districtPlans,
            Snapshots snapshots,
            Ledger ledger) {
        this.districtPlans = districtPlans;
        this.database = database;
        this.assignments = assignments;
        this.ways = ways;
        this.snapshots = snapshots;
        this.ledger = ledger;
    }

    /** The refusal for an area with nothing published. */
    public static ApiException nonePublished(String area) {
        return ApiException.notFound(
                "No evacuation plan is published for area '%s'. Follow the local authority's guidance."
                        .formatted(area));
    }

    /** For a reader. It is a 404 if nothing is published. */
    public Situation situation(String area) {
        return reads.get(area, unused -> new SharedRead<>(() -> read(area)))
                .get()
                .orElseThrow(() -> nonePublished(area));
    }

    /** For a writer, who reads the rooms under the ledger's lock. */
    public Optional<Edition> find(String area) {
        return refresh(area, probe(area)).map(Known::edition);
    }

    /** The situation that this process last saw, with no word to the database. */
    public Optional<Situation> remembered(String area) {
        return Optional.ofNullable(known.getIfPresent(area)).map(Known::situation);
    }

    /** The areas that have a remembered situation. */
    public Set<String> areas() {
        return Set.copyOf(known.asMap().keySet());
    }

    /** Brings what is remembered up to date, and forgets a plan that was withdrawn. */
    public Optional<Situation> read(String area) {
        Probe probe = probe(area);
        return refresh(area, probe).map(latest -> withRooms(area, latest, probe.ledger()));
    }

    private Optional<Known> refresh(String area, Probe probe) {
        if (probe.revisions().isEmpty()) {
            known.invalidate(area);
            return Optional.empty();
        }
        Known latest = known.getIfPresent(area);
        if (latest != null && latest.revisions().equals(probe.revisions())) {
            return Optional.of(latest);
        }
        return Optional.ofNullable(known.asMap()
                .compute(
                        area,
                        (unused, old) -> old != null && old.revisions().equals(probe.revisions())
                                ? old
                                : new Known(
                                        probe.revisions(),
                                        probe.ledger(),
                                        situationOf(
                                                area,
                                                load(area, probe.revisions().get(0), old)))));
    }

    private Situation withRooms(String area, Known latest, long ledgerRevision) {
        if (latest.ledger() == ledgerRevision
                && Instant.now().isBefore(latest.situation().rooms().tallies().nextExpiry())) {
            return latest.situation();
        }
        Known newer = new Known(latest.revisions(), ledgerRevision, situationOf(area, latest.edition()));
        known.asMap().computeIfPresent(area, (unused, old) -> old.edition() == latest.edition() ? newer : old);
        return newer.situation();
    }

    private Situation situationOf(String area, Edition edition) {
        return new Situation(edition, edition.rooms(ledger.read(area, edition.shelters())));
    }

    private Probe probe(String area) {
        List<Map.Entry<Revisions, Long>> rows = database.query(
                REVISIONS,
                (row, number) -> Map.entry(
                        new Revisions(
                                row.getString(1),
                                row.getString(9),
                                row.getInt(10),
                                row.getBoolean(11),
                                row.getBoolean(2),
                                row.getLong(3),
                                requireNonNull(Timestamps.read(row, "published_at")),
                                row.getLong(4),
                                row.getLong(5),
                                row.getLong(6),
                                row.getLong(7)),
                        row.getLong(8)),
                area);
        return new Probe(
                rows.stream().map(Map.Entry::getKey).toList(),
                rows.isEmpty() ? 0 : rows.get(0).getValue());
    }

    private Edition load(String area, Revisions revisions, @Nullable Known old) {
        Edition reusable =
                old != null && old.revisions().get(0).publication() == revisions.publication() ? old.edition() : null;
        PlanOnStreets laid = reusable != null ? reusable.laid() : read(revisions);
        Snapshot snapshot = snapshots
                .find(area, laid.plan().basis().scenario())
                .orElseGet(() -> snapshots.get(area, Areas.DEFAULT_SCENARIO));
        boolean otherRoads = reusable != null && reusable.roadsRevision() != snapshot.roadsRevision();
        return new Edition(
                otherRoads ? read(revisions) : laid,
                snapshot,
                revisions.publishedAt(),
                revisions.drill(),
                revisions.redrawn());
    }

    private PlanOnStreets read(Revisions revisions) {
        String districtPlan = revisions.districtPlan();
        if (districtPlan != null) {
            DistrictPlan plan = districtPlans.require(districtPlan);
            ScoredPlan chosen = plan.at("index", revisions.index());
            return new PlanOnStreets(
                    Terms.of(plan, chosen), new DistrictLots(districtPlans.districts(districtPlan), chosen));
        }
        Assignment plan = assignments.require(requireNonNull(revisions.assignment()));
        return new PlanOnStreets(Terms.of(plan), assignments.seats(plan.id()), ways.load(plan.id()));
    }
}
