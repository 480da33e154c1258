package org.hinan.risk.closure;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.process.Chores;
import org.hinan.platform.snapshot.NetworkLock;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.ClosureRepository;
import org.hinan.platform.store.ClosureRow;
import org.hinan.risk.placing.Placing;
import org.hinan.risk.placing.Retracing;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores, lists and lifts closures. Where a method takes a scenario, null means the area's real reports. */
@Service
public class ClosureBook {

    private static final Logger LOG = LoggerFactory.getLogger(ClosureBook.class);

    private final ClosureRepository stored;
    private final AuditLog audit;
    private final Areas areas;
    private final NetworkLock network;
    private final Snapshots snapshots;

    ClosureBook(ClosureRepository stored, Areas areas, NetworkLock network, Snapshots snapshots, AuditLog audit) {
        this.snapshots = snapshots;
        this.audit = audit;
        this.stored = stored;
        this.areas = areas;
        this.network = network;
    }

    ClosureProperties add(String area, @Nullable String scenario, ClosureRequest request) {
        return network.write(area, requireNonNullElse(scenario, Areas.DEFAULT_SCENARIO), snapshot -> {
            StreetNetwork roads = snapshot.requireRoads().network();
            Site site = Site.of(request, roads).requireRoad();
            Closure closure = new Closure(
                    UUID.randomUUID().toString(),
                    scenario != null,
                    requireNonNullElse(request.effect(), Effect.CLOSED),
                    request.repairDays(),
                    request.reason(),
                    site.pieces(),
                    null);
            ClosureRow row = stored.save(
                    new ClosureRow(area, scenario, revise(area, scenario), closure, site.extent(), site.geometry()));
            ClosureProperties added = ClosureProperties.of(row, roads, site.warnings());
            audit.record(area, Action.CLOSURE_ADDED, row.id(), added);
            return added;
        });
    }

    ClosurePreview preview(String area, ClosureRequest request) {
        StreetNetwork roads =
                snapshots.get(area, Areas.DEFAULT_SCENARIO).requireRoads().network();
        return ClosurePreview.of(Site.of(request, roads), roads);
    }

    /** The real reports, and with them the what-ifs of a scenario if one is given. */
    List<Feature<ClosureProperties>> inForce(String area, @Nullable String scenario) {
        return network.read(
                area,
                requireNonNullElse(scenario, Areas.DEFAULT_SCENARIO),
                snapshot -> stored.findByAreaIdOrderByRevision(area),
                (snapshot, rows) -> rows.stream()
                        .filter(row -> row.scenario() == null || row.scenario().equals(scenario))
                        .map(row -> new Feature<>(
                                row.id(), row.geometry(), ClosureProperties.of(row, snapshot.network(), List.of())))
                        .toList());
    }

    @Transactional
    void lift(String area, @Nullable String scenario, String id) {
        areas.lock(area);
        ClosureRow row = stored.findById(id)
                .filter(found -> found.area().equals(area))
                .orElseThrow(() -> ApiException.notFound(
                        "Area '%s' has no closure '%s'. It may have been lifted.".formatted(area, id)));
        if (!Objects.equals(row.scenario(), scenario)) {
            // Clearing a what-if must never reopen a road that is really closed.
            String home = row.scenario() == null ? "" : "/scenarios/" + row.scenario();
            throw ApiException.notFound("Closure '%s' is %s. Lift it at /api/v1/areas/%s%s/closures/%s."
                    .formatted(id, row.scenario() == null ? "a real report" : "a what-if", area, home, id));
        }
        stored.delete(row);
        audit.record(area, Action.CLOSURE_LIFTED, id, null);
        revise(area, scenario);
    }

    /** Finds each closure's place on an area's new roads, and warns of those that now touch none. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<String> placeAgain(String area, StreetNetwork roads) {
        List<String> warnings = new ArrayList<>();
        for (ClosureRow row : stored.findByAreaIdOrderByRevision(area)) {
            Retracing trace = row.extent() == ClosureRow.Extent.LINKS ? new Retracing(row.geometry(), roads) : null;
            List<Piece> pieces = trace != null
                    ? trace.pieces()
                    : new Placing(row.geometry(), row.extent() == ClosureRow.Extent.ALL_LEVELS, roads).pieces();
            row.place(pieces);
            if (pieces.isEmpty()) {
                warnings.add("Closure %s lies on none of the new roads, so it has no effect now.".formatted(row.id()));
            } else if (trace != null && !trace.exact()) {
                warnings.add(
                        "The road of closure %s has moved or changed. It now closes those beside its old line: check it."
                                .formatted(row.id()));
            }
        }
        return warnings;
    }

    /**
     * Places anew the drawings that release 1.0.0 stored, which left bridges open. It is a chore, and no migration, since it
     * needs the roads, and a backup can bring such rows to a running suite.
     */
    @Scheduled(fixedDelayString = "2s")
    void correctOldDrawings() {
        Chores.forEach(
                stored.findAreasPlacedByOldRule(),
                area -> network.write(area, Areas.DEFAULT_SCENARIO, snapshot -> {
                    stored.findByAreaIdOrderByRevision(area).stream()
                            .filter(row -> row.extent() == ClosureRow.Extent.STREET_LEVEL)
                            .forEach(row -> correct(row, snapshot.network()));
                    return true;
                }));
    }

    private void correct(ClosureRow row, StreetNetwork roads) {
        List<Piece> before = row.toClosure(roads).pieces();
        row.place(new Placing(row.geometry(), false, roads).pieces());
        if (!row.toClosure(roads).pieces().equals(before)) {
            revise(row.area(), row.scenario());
            LOG.info("Closure {} of area {} was placed anew, and closes other stretches now", row.id(), row.area());
        }
    }

    private long revise(String area, @Nullable String scenario) {
        long revision = areas.nextRevision();
        areas.scenarios(area).stream()
                .filter(row -> scenario == null || row.id().equals(scenario))
                .forEach(row -> row.revise(revision));
        return revision;
    }
}
