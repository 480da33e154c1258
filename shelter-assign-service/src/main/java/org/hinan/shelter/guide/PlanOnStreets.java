package org.hinan.shelter.guide;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Piece;
import org.hinan.network.town.Mode;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.plan.Seat;
import org.hinan.shelter.plan.StoredWays;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** A plan's seats and routes, or its districts, laid over one import of the roads. It serves whatever closes or fills. Thread-safe. */
final class PlanOnStreets {
    private final Terms plan;
    private final List<Seat> seats;
    private final @Nullable StoredWays ways;
    private final @Nullable DistrictLots districts;
    private final Supplier<NamedSeats> named = SingletonSupplier.of(() -> new NamedSeats(seats()));
    private final Map<Mode, Catchments> catchments = new ConcurrentHashMap<>();

    PlanOnStreets(Terms plan, List<Seat> seats, StoredWays ways) {
        this.plan = plan;
        this.seats = seats;
        this.ways = ways;
        districts = null;
    }

    PlanOnStreets(Terms plan, DistrictLots districts) {
        this.plan = plan;
        this.districts = districts;
        seats = List.of();
        ways = null;
    }

    Terms plan() {
        return plan;
    }

    List<Seat> seats() {
        return seats;
    }

    NamedSeats named() {
        return named.get();
    }

    Catchments catchments(Snapshot snapshot, Mode mode) {
        return catchments.computeIfAbsent(mode, unused -> {
            WalkGraph openStreets = snapshot.walkGraph(mode).with(Closures.NONE);
            return new Catchments(
                    openStreets,
                    new ShelterEntrances(
                            openStreets.base(),
                            plan.sheltersAmong(snapshot.shelters()).stream()
                                    .filter(shelter -> !shelter.welfare())
                                    .toList()),
                    seats,
                    named,
                    districts);
        });
    }

    /** The route that the plan chose for a seat. Empty if it chose none, or chose it on other roads. */
    List<Piece> wayOf(int seat, Snapshot snapshot) {
        return ways == null || seat < 0 || snapshot.roadsRevision() != plan.roadsRevision()
                ? List.of()
                : ways.of(seat, snapshot.network());
    }
}
