package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Closures;
import org.hinan.network.town.Mode;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.snapshot.Snapshots;
import org.hinan.platform.store.Areas;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Assignments;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Keeps a current {@link Guide} for each published plan. */
@Service
class Guides {

    private static final int KEPT = 16;
    private static final Duration IDLE = Duration.ofHours(1);

    private final Publications publications;
    private final Assignments assignments;
    private final Snapshots snapshots;
    private final Cache<String, Assignment> plans =
            Caffeine.newBuilder().maximumSize(KEPT).build();
    private final Cache<Key, Guide> guides =
            Caffeine.newBuilder().maximumSize(KEPT).expireAfterAccess(IDLE).build();

    private record Key(String assignment, Mode mode) {}

    Guides(Publications publications, Assignments assignments, Snapshots snapshots) {
        this.publications = publications;
        this.assignments = assignments;
        this.snapshots = snapshots;
    }

    Instruction instruct(String area, Position position, Profile profile, Language language) {
        Publication publication = publications.require(area);
        Assignment plan = plans.get(publication.assignment(), assignments::require);
        Snapshot snapshot = snapshots
                .find(area, plan.basis().scenario())
                .orElseGet(() -> snapshots.get(area, Areas.DEFAULT_SCENARIO));
        Key key = new Key(plan.id(), profile.mode());
        Guide guide = guides.getIfPresent(key);
        if (guide == null || guide.snapshot() != snapshot) {
            guide = guides.asMap()
                    .compute(
                            key,
                            (unused, old) -> old != null && old.snapshot() == snapshot
                                    ? old
                                    : build(plan, snapshot, key.mode(), old));
        }
        return requireNonNull(guide).instruct(position, profile, language, publication.drill());
    }

    private Guide build(Assignment plan, Snapshot snapshot, Mode mode, @Nullable Guide old) {
        if (old != null && old.snapshot().roadsRevision() == snapshot.roadsRevision()) {
            return new Guide(plan, snapshot, mode, old.catchments());
        }
        WalkGraph openStreets = snapshot.walkGraph(mode).with(Closures.NONE);
        ShelterEntrances shelters = new ShelterEntrances(openStreets.base(), plan.sheltersAmong(snapshot.shelters()));
        return new Guide(plan, snapshot, mode, new Catchments(openStreets, shelters, assignments.seats(plan.id())));
    }
}
