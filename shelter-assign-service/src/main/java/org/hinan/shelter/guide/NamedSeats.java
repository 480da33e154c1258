package org.hinan.shelter.guide;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;

/** A plan's seats by the id of their party. The seats of a crowd follow one another. Thread-safe. */
final class NamedSeats {

    /** A phone this near to where the plan has its party is taken for that party. */
    private static final double HOME_METRES = 100;

    private final List<Seat> seats;
    private final Object2IntMap<String> first = new Object2IntOpenHashMap<>();

    NamedSeats(List<Seat> seats) {
        this.seats = seats;
        for (int seat = 0; seat < seats.size(); seat++) {
            first.putIfAbsent(seats.get(seat).person(), seat);
        }
    }

    /** The seat of the party that a pick names, if the phone is heading for its shelter or is near its home. */
    OptionalInt of(Pick pick, Position position, @Nullable String heading) {
        int start = pick.person() == null ? -1 : first.getOrDefault(pick.person(), -1);
        if (start < 0) {
            return OptionalInt.empty();
        }
        int[] own = IntStream.range(start, seats.size())
                .takeWhile(seat -> seats.get(seat).person().equals(pick.person()))
                .toArray();
        OptionalInt onward =
                heading == null ? OptionalInt.empty() : pick.drawnFrom(new Stand(seats, own).toward(heading));
        if (onward.isPresent() || Wgs84.roughMetres(position, seats.get(start).position()) > HOME_METRES) {
            return onward;
        }
        return OptionalInt.of(pick.drawnFrom(new Stand(seats, own)).orElse(start));
    }
}
