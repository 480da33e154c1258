package org.hinan.shelter.guide;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.Piece;
import org.hinan.network.town.Mode;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.plan.Assignment;
import org.hinan.shelter.plan.Seat;
import org.hinan.shelter.plan.StoredWays;

/** A plan's seats and routes, laid over one import of the roads. It serves whatever closes or fills. Thread-safe. */
final class PlanOnStreets {
    private final Assignment plan;
    private final List<Seat> seats;
    private final StoredWays ways;
    private final Map<Mode, Catchments> catchments = new ConcurrentHashMap<>();

    PlanOnStreets(Assignment plan, List<Seat> seats, StoredWays ways) {
        this.plan = plan;
        this.seats = seats;
        this.ways = ways;
    }

    Assignment plan() {
        return plan;
    }

    List<Seat> seats() {
        return seats;
    }

    Catchments catchments(Snapshot snapshot, Mode mode) {
        return catchments.computeIfAbsent(mode, unused -> {
            WalkGraph openStreets = snapshot.walkGraph(mode).with(Closures.NONE);
            return new Catchments(
                    openStreets,
                    new ShelterEntrances(openStreets.base(), plan.sheltersAmong(snapshot.shelters())),
                    seats);
        });
    }

    /** The route that the plan chose for a seat. Empty if it chose none, or chose it on other roads. */
    List<Piece> wayOf(int seat, Snapshot snapshot) {
        return seat < 0 || snapshot.roadsRevision() != plan.roadsRevision()
                ? List.of()
                : ways.of(seat, snapshot.network());
    }
}
