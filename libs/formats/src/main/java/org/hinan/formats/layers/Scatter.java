package org.hinan.formats.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;

/**
 * Finds the points that lie far from the rest: over 15 times as far from the median point as three quarters of them do.
 * It takes O(n log n).
 */
final class Scatter {

    private static final double FAR_MULTIPLE = 15;

    /** A town's outlying hamlet is no mistake, however close together the rest are. */
    private static final double NEVER_FAR_METRES = 30_000;

    private final IntArrayList rows = new IntArrayList();
    private final List<Position> positions = new ArrayList<>();

    void add(int row, Position position) {
        rows.add(row);
        positions.add(position);
    }

    void warn(Warnings warnings) {
        if (positions.size() < 3) {
            return;
        }
        Position middle = new Position(quantile(Position::lon, 0.5), quantile(Position::lat, 0.5));
        double limit = Math.max(
                NEVER_FAR_METRES, FAR_MULTIPLE * quantile(position -> Wgs84.roughMetres(middle, position), 0.75));
        String far = "Points over %.0f km from the middle of the rest".formatted(limit / 1000);
        for (int index = 0; index < positions.size(); index++) {
            Position position = positions.get(index);
            if (Wgs84.roughMetres(middle, position) > limit) {
                boolean swapped = position.swapped()
                        .filter(other -> Wgs84.roughMetres(middle, other) <= limit)
                        .isPresent();
                warnings.flagRow(
                        swapped ? far + ", whose longitude and latitude look swapped" : far, rows.getInt(index));
            }
        }
    }

    private double quantile(ToDoubleFunction<Position> measure, double share) {
        return positions.stream().mapToDouble(measure).sorted().toArray()[(int) (share * (positions.size() - 1))];
    }
}
