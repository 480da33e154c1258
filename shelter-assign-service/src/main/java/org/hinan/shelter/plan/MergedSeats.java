package org.hinan.shelter.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.street.Piece;
import org.hinan.platform.json.Round;
import org.jspecify.annotations.Nullable;

/**
 * A plan's seats, with the parts of a crowd that go the same way to the same shelter made one seat again.
 *
 * @param ways as in {@link MadePlan}
 */
record MergedSeats(List<Seat> seats, List<List<Piece>> ways) {

    private record Journey(@Nullable String shelter, List<Piece> way) {}

    /** The arguments are by part, and the parts of one row follow one another. */
    static MergedSeats of(List<Seat> parts, List<List<Piece>> ways, int[] rowOf) {
        MergedSeats merged = new MergedSeats(new ArrayList<>(), new ArrayList<>());
        Map<Journey, List<Seat>> row = new LinkedHashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            Journey journey = new Journey(parts.get(part).shelter(), ways.isEmpty() ? List.of() : ways.get(part));
            row.computeIfAbsent(journey, unused -> new ArrayList<>()).add(parts.get(part));
            if (part + 1 == parts.size() || rowOf[part + 1] != rowOf[part]) {
                row.forEach((shared, together) -> {
                    merged.seats.add(sum(together));
                    if (!ways.isEmpty()) {
                        merged.ways.add(shared.way());
                    }
                });
                row.clear();
            }
        }
        return merged;
    }

    private static Seat sum(List<Seat> together) {
        Seat first = together.get(0);
        if (together.size() == 1) {
            return first;
        }
        int persons = together.stream().mapToInt(Seat::size).sum();
        double personSeconds = together.stream()
                .mapToDouble(seat -> requireNonNullElse(seat.time(), 0.0) * seat.size())
                .sum();
        return new Seat(
                first.person(),
                first.shelter(),
                first.time() == null ? null : Round.seconds(personSeconds / persons),
                first.risk(),
                first.reason(),
                persons,
                first.lon(),
                first.lat(),
                first.profile(),
                first.needs());
    }
}
