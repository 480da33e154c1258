package org.hinan.platform.imports;

import java.util.List;
import java.util.function.Predicate;
import org.hinan.network.geo.Position;
import org.hinan.platform.store.AreaRow;
import org.locationtech.jts.geom.Envelope;

/** How a file's things lie against an area's roads. A file often covers a whole prefecture, and all of it is kept. */
public final class Coverage {
    /** About the 500 m from which a point still joins a road. */
    private static final double MARGIN_DEGREES = 0.005;

    private Coverage() {}

    /** As {@link #warnings}, for things too many to place one by one: those count that lie in the box around the roads. */
    public static List<String> ofBox(String things, List<Position> positions, AreaRow area) {
        List<Double> corners = area.bbox();
        if (corners == null) {
            return List.of();
        }
        Envelope box = new Envelope(corners.get(0), corners.get(2), corners.get(1), corners.get(3));
        box.expandBy(MARGIN_DEGREES);
        return warnings(
                "The box around the area's roads holds %d of the %d %s. All are kept, and plans leave out those that the roads do not reach.",
                things, positions, position -> box.contains(position.lon(), position.lat()));
    }

    /**
     * Says how many of some things the roads reach, unless that is all of them.
     *
     * @param things the plural word for them
     * @param reached whether the roads reach a position
     */
    public static List<String> warnings(String things, List<Position> positions, Predicate<Position> reached) {
        return warnings(
                "The area's roads reach %d of the %d %s. The rest are kept, and plans leave them out.",
                things, positions, reached);
    }

    private static List<String> warnings(
            String ofSome, String things, List<Position> positions, Predicate<Position> reached) {
        long count = positions.stream().filter(reached).count();
        if (count == positions.size()) {
            return List.of();
        }
        if (count > 0) {
            return List.of(ofSome.formatted(count, positions.size(), things));
        }
        boolean swapped = positions.stream()
                .anyMatch(position -> Position.isValid(/* lon= */ position.lat(), /* lat= */ position.lon())
                        && reached.test(new Position(/* lon= */ position.lat(), /* lat= */ position.lon())));
        return List.of("The area's roads reach none of the %d %s. %s"
                .formatted(
                        positions.size(),
                        things,
                        swapped
                                ? "Longitude and latitude look swapped."
                                : "Check the area, and the coordinate system."));
    }
}
