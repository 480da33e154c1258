package org.hinan.shelter.phone;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.route.NoRoute;
import org.hinan.platform.route.Route;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.walking.PartyWalks;

/** Instructions under one plan, at one revision of its scenario, for one mode. Thread-safe. */
final class Guide {

    /** The searches kept, in nodes. Each takes about 50 bytes. */
    private static final long CACHED_NODES = 4_000_000;

    private final Assignment plan;
    private final Snapshot snapshot;
    private final Catchments catchments;
    private final WalkGraph streets;
    private final ShelterEntrances open;
    private final Map<String, Integer> openById = new HashMap<>();
    private final boolean stale;
    private final WalksTo toNearest;
    private final Cache<Integer, WalksTo> toShelter;

    /** Real closures always hold. Of the what-ifs, only those that the plan was made with do. */
    Guide(Assignment plan, Snapshot snapshot, Mode mode, Catchments catchments) {
        this.plan = plan;
        this.snapshot = snapshot;
        this.catchments = catchments;
        streets = snapshot.walkGraph(mode)
                .with(new Closures(snapshot.closures().all().stream()
                        .filter(closure -> !closure.whatIf() || plan.whatIfs().contains(closure.id()))
                        .toList()));
        open = snapshot.requireAny(
                snapshot.fitShelters(mode, plan.basis().hazard()).outside(streets.closures()),
                plan.basis().hazard());
        plan.sheltersAmong(open.shelters())
                .forEach(shelter -> openById.put(shelter.id(), open.shelters().indexOf(shelter)));
        stale = snapshot.roadsRevision() != plan.roadsRevision()
                || !snapshot.basis().scenario().equals(plan.basis().scenario())
                || plan.sheltersAmong(snapshot.shelters()).size()
                        < plan.shelters().size();
        toNearest = PartyWalks.search(
                streets, open.destinations(), plan.parameters().riskPenalty());
        toShelter = Caffeine.newBuilder()
                .maximumSize(Math.max(4, CACHED_NODES / streets.graph().nodeCount()))
                .build();
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Catchments catchments() {
        return catchments;
    }

    Instruction instruct(Position position, Profile profile, Language language, boolean drill) {
        List<Snap> candidates = new Snapper(streets.base()).require("The position", position);
        Snap snap = open.bestJoined(candidates).orElse(candidates.get(0));
        List<Origin> origins = streets.origins(snap);
        List<String> warnings = new ArrayList<>();
        Catchments.Lot lot = catchments.lotOf(snap);
        Optional<Integer> planned = Optional.ofNullable(lot.shelter()).map(openById::get);
        Optional<WalksTo> plannedWalks =
                planned.map(this::walksTo).filter(walks -> walks.from(origins).isPresent());
        if (lot.full()) {
            warnings.add(language.pick(
                    "The plan has too few places for the people here, so this shelter may be full.",
                    "この付近は計画上の収容人数が足りないため、避難所が満員の場合があります。"));
        } else if (plannedWalks.isEmpty()) {
            warnings.add(language.pick(
                    "The planned shelter is closed, full or cut off. This is the nearest open one.",
                    "計画上の避難所は閉鎖中、満員、または到達できません。最寄りの開設中の避難所へ案内します。"));
        }
        WalksTo walks = plannedWalks.orElse(toNearest);
        WalksTo.Walk walk = walks.from(origins)
                .orElseThrow(
                        () -> NoRoute.between(streets, snap, open.destinations(), "the position", "any open shelter"));
        Shelter shelter = open.shelters().get(plannedWalks.isPresent() ? planned.orElseThrow() : walk.destination());
        Itinerary itinerary = walks.itinerary(walk);
        warnings.addAll(Cautions.of(
                snapshot.network(), profile.mode(), candidates.get(0), snap, walk.origin(), itinerary, language));
        warnings.addAll(Cautions.ofShelters(
                Destination.gapMetres(snapshot.network(), itinerary.end(), shelter), List.of(shelter), language));
        return new Instruction(
                new Instruction.InstructedShelter(shelter.id(), shelter.name(), shelter.position(), lot.full()),
                Route.of(snapshot.network(), itinerary, profile, language, shelter),
                Timestamps.now(),
                stale,
                drill,
                warnings);
    }

    private WalksTo walksTo(int shelter) {
        return toShelter.get(
                shelter,
                unused -> PartyWalks.search(
                        streets,
                        List.of(open.destinations().get(shelter)),
                        plan.parameters().riskPenalty()));
    }
}
