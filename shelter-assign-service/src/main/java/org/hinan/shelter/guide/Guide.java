package org.hinan.shelter.guide;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Origin;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.route.NoRoute;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.following.Barriers;
import org.hinan.shelter.following.Rejoin;
import org.hinan.shelter.following.RouteMatch;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;

/** Shelters and routes under one plan, at one revision of its scenario, for one mode. Thread-safe. */
public final class Guide {
    /** The searches kept, in nodes. Each takes about 50 bytes. */
    private static final long CACHED_NODES = 4_000_000;

    /** The set with room differs by the size of a party, and each shelter that fills leaves old sets behind. */
    private static final int CACHED_SETS = 12;

    /** Nobody is given another party's route if that is longer than the cheapest by both this factor and these metres. */
    private static final double MAX_DETOUR = 1.5;

    private static final double DETOUR_SLACK_METRES = 200;

    private final PlanOnStreets laid;
    private final Snapshot snapshot;
    private final Catchments catchments;
    private final WalkGraph streets;
    private final ShelterEntrances standing;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final Set<String> planned;
    private final double riskPenalty;
    private final NearbyShelters nearby;

    /** Searches, by the set of shelters that each leads to. */
    private final Cache<BitSet, WalksTo> toOne;

    private final Cache<BitSet, WalksTo> toSeveral =
            Caffeine.newBuilder().maximumSize(CACHED_SETS).build();

    /** Real closures always hold. Of the what-ifs, only those that the plan was made with do. */
    Guide(PlanOnStreets laid, Snapshot snapshot, Mode mode) {
        this.laid = laid;
        this.snapshot = snapshot;
        Terms plan = laid.plan();
        catchments = laid.catchments(snapshot, mode);
        streets = snapshot.walkGraph(mode)
                .with(new Closures(snapshot.closures().all().stream()
                        .filter(closure -> !closure.whatIf() || plan.whatIfs().contains(closure.id()))
                        .toList()));
        standing = snapshot.openOrFullShelters(mode, plan.basis().hazard()).outside(streets.closures());
        standing.shelters().forEach(shelter -> indexById.put(shelter.id(), indexById.size()));
        planned = plan.sheltersAmong(standing.shelters()).stream()
                .map(Shelter::id)
                .collect(Collectors.toSet());
        riskPenalty = plan.riskPenalty();
        nearby = new NearbyShelters(standing.shelters(), snapshot.network().projection());
        toOne = Caffeine.newBuilder()
                .maximumSize(
                        Math.max(4, CACHED_NODES / Math.max(1, streets.graph().nodeCount())))
                .build();
    }

    /** The shelters that people may be sent to: open or full, fit for the plan's hazard, and in no closed zone. */
    public List<Shelter> shelters() {
        return standing.shelters();
    }

    /** One of {@link #shelters}. */
    public Optional<Shelter> shelter(@Nullable String id) {
        return Optional.ofNullable(indexById.get(id)).map(shelters()::get);
    }

    /** Whether one of {@link #shelters} is among those that the plan was made with. */
    public boolean isPlanned(Shelter shelter) {
        return planned.contains(shelter.id());
    }

    /** Empty if the position is too far from any road. */
    public Optional<Standpoint> locate(Position position) {
        List<Snap> candidates = new Snapper(streets.base()).candidates(position);
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Snap snap = standing.bestJoined(candidates).orElse(candidates.get(0));
        return Optional.of(standpoint(candidates.get(0), snap));
    }

    /** As {@link #locate(Position)}, for someone who was given a route, and is taken to be on it if GPS allows. */
    public Optional<Standpoint> locate(Position position, List<Piece> route) {
        return locate(position)
                .map(here -> RouteMatch.of(here.snap(), route, streets)
                        .map(snap -> standpoint(snap, snap))
                        .orElse(here))
                .map(here -> route.isEmpty()
                        ? here
                        : onSideOf(new Spot(route.get(0).link(), route.get(0).from()), here));
    }

    /** As {@link #locate(Position)}, for someone whose last route began at {@code previous}. */
    Optional<Standpoint> locateAfter(Position position, @Nullable Position previous) {
        return locate(position)
                .map(here -> previous == null || !here.atBarrier()
                        ? here
                        : locate(previous)
                                .map(before -> onSideOf(before.snap().spot(), here))
                                .orElse(here));
    }

    private Standpoint onSideOf(Spot before, Standpoint here) {
        return Barriers.sameSide(here.snap(), before, streets)
                .map(snap -> standpoint(snap, snap))
                .orElse(here);
    }

    private Standpoint standpoint(Snap nearest, Snap snap) {
        return new Standpoint(nearest, snap, streets.origins(snap), Barriers.isBeside(snap, streets));
    }

    public boolean reachesAny(Standpoint here, boolean needs) {
        return nearest(here, shelter -> shelter.admits(needs)).isPresent();
    }

    /** Whether no water, railway or motorway lies between a position and the way into a shelter. */
    boolean isOnSideOf(Shelter shelter, Standpoint here) {
        Snap door = inside(shelter).start().snap();
        StreetNetwork network = snapshot.network();
        double metres = network.projection()
                .toMetres(here.snap().point())
                .distance(network.shape(door.spot().link()).pointAt(door.spot().offset()));
        return !new Snapper(streets.base())
                .isBeyondObstacle(new Snap(here.snap().point(), door.spot(), metres, door.component()));
    }

    boolean hasClosures() {
        return !streets.closures().all().isEmpty();
    }

    double straightMetres(Choice choice) {
        return Destination.gapMetres(snapshot.network(), choice.start().snap().spot(), choice.shelter());
    }

    boolean takesLastResort(Choice choice) {
        return choice.walk().pieces().stream()
                .anyMatch(piece -> piece.length() > 0 && streets.base().isLastResort(piece.link(), piece.forward()));
    }

    Mode mode() {
        return streets.base().mode();
    }

    List<NearbyShelters.Nearby> around(Standpoint here) {
        return nearby.around(here.snap().point());
    }

    Catchments.Lot lotOf(Standpoint here, Seeker seeker) {
        return catchments.lotOf(here.snap(), seeker);
    }

    /**
     * The way for someone who is already heading for a shelter. A phone that is neither registered nor named in the plan
     * gets the cheapest, since the routes of the parties that it passes could lead it to and fro.
     */
    Optional<Choice> toward(Shelter shelter, Standpoint here, Seeker seeker) {
        Catchments.Lot lot = catchments.lotToward(here.snap(), seeker);
        return lot != null && isPlanned(shelter) && shelter.id().equals(lot.shelter())
                ? alongPlan(here, shelter, lot.seat(), lot.named())
                : onward(here, shelter, List.of());
    }

    /** The refusal for a position that has no standpoint, or no choice. */
    public RuntimeException whyNoWay(Position position, boolean needs) {
        List<Snap> candidates = new Snapper(streets.base()).require("The position", position);
        ShelterEntrances open = snapshot.requireAny(
                standing.only(shelter -> shelter.admits(needs)),
                laid.plan().basis().hazard());
        Snap snap = standing.bestJoined(candidates).orElse(candidates.get(0));
        return NoRoute.between(streets, snap, open.destinations(), "the position", "any open shelter");
    }

    /** The way to the shelter of one of the plan's seats, if it has one that can still be reached. */
    public Optional<Choice> toSeat(Standpoint here, int seat, boolean needs) {
        return asPlanned(here, catchments.lotOfSeat(seat), shelter -> shelter.admits(needs));
    }

    Optional<Choice> asPlanned(Standpoint here, Catchments.Lot lot, Predicate<Shelter> eligible) {
        return shelter(lot.shelter())
                .filter(this::isPlanned)
                .filter(eligible)
                .flatMap(shelter -> alongPlan(here, shelter, lot.seat(), lot.named()));
    }

    /** A seat's route may go a long way round to miss a crowd. Only the party that the plan counted on is held to that. */
    private Optional<Choice> alongPlan(Standpoint here, Shelter shelter, int seat, boolean named) {
        List<Piece> route = laid.wayOf(seat, snapshot);
        Optional<Choice> planned = onward(here, shelter, route);
        if (named || route.isEmpty() || planned.isEmpty()) {
            return planned;
        }
        Itinerary walk = planned.get().walk();
        // No walk is shorter than the straight line, and most pass on that alone.
        if (isFair(walk, straightMetres(planned.get()))) {
            return planned;
        }
        return onward(here, shelter, List.of())
                .filter(cheapest -> !isFair(walk, cheapest.walk().length()))
                .or(() -> planned);
    }

    private static boolean isFair(Itinerary walk, double leastMetres) {
        return walk.length() <= Math.max(MAX_DETOUR * leastMetres, leastMetres + DETOUR_SLACK_METRES);
    }

    /** The way to a shelter: along a route while that is near and open, and otherwise the cheapest. */
    public Optional<Choice> onward(Standpoint here, Shelter shelter, List<Piece> route) {
        for (Origin origin : here.origins()) {
            Optional<List<Piece>> rest = Rejoin.from(origin.spot(), route, streets, riskPenalty * Party.DEFAULT_SPEED);
            if (rest.isPresent()) {
                Itinerary walk = streets.itinerary(origin, rest.get());
                return Optional.of(new Choice(
                        shelter,
                        here,
                        origin,
                        walk.thenOffRoad(Destination.gapMetres(snapshot.network(), walk.end(), shelter))));
            }
        }
        BitSet one = new BitSet();
        one.set(requireNonNull(indexById.get(shelter.id())));
        return cheapest(here, one);
    }

    /** A walk of no length, for someone who is there. */
    public Choice inside(Shelter shelter) {
        Piece door = standing.destinations()
                .get(requireNonNull(indexById.get(shelter.id())))
                .pieces()
                .get(0);
        Spot spot = new Spot(door.link(), door.from());
        Snap snap = new Snap(shelter.position(), spot, 0, streets.base().component(door.link()));
        Origin origin = Origin.at(spot);
        Itinerary none = new Itinerary(List.of(new Piece(door.link(), door.from(), door.from())), 0, 0);
        return new Choice(shelter, new Standpoint(snap, snap, List.of(origin), false), origin, none);
    }

    Optional<Choice> nearest(Standpoint here, Predicate<Shelter> eligible) {
        List<Shelter> shelters = shelters();
        BitSet some = new BitSet();
        for (int index = 0; index < shelters.size(); index++) {
            some.set(index, eligible.test(shelters.get(index)));
        }
        return some.isEmpty() ? Optional.empty() : cheapest(here, some);
    }

    private Optional<Choice> cheapest(Standpoint here, BitSet shelters) {
        Cache<BitSet, WalksTo> searches = shelters.cardinality() == 1 ? toOne : toSeveral;
        WalksTo walks = searches.get(
                shelters,
                unused -> PartyWalks.search(
                        streets,
                        shelters.stream().mapToObj(standing.destinations()::get).toList(),
                        riskPenalty));
        return walks.from(here.origins())
                .map(walk -> new Choice(
                        shelters()
                                .get(shelters.stream()
                                        .skip(walk.destination())
                                        .findFirst()
                                        .orElseThrow()),
                        here,
                        walk.origin(),
                        walks.itinerary(walk)));
    }
}
