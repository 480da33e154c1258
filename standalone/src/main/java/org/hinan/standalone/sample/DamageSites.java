package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Picks the roads that an earthquake has damaged, never one whose loss would cut the walking network in two. */
final class DamageSites {

    private static final double LEAST_LENGTH_METRES = 25;

    private record Wish(double x, double y, boolean bridge, String effect, double repairDays, String reason) {}

    private record Piece(Street street, Coordinate from, Coordinate to, Coordinate middle, double length) {}

    private static final List<Wish> WISHES = List.of(
            new Wish(900, 650, true, "closed", 12, "Bridge bearings displaced"),
            new Wish(680, 1060, false, "closed", 4, "Collapsed building across the road"),
            new Wish(1160, 1040, false, "one-lane", 2, "Cracked road surface"),
            new Wish(1150, 610, false, "closed", 6, "Embankment slumped"),
            new Wish(440, 470, false, "closed", 3, "Burst water main"),
            new Wish(1380, 430, false, "one-lane", 5, "Liquefaction has raised the manholes"),
            new Wish(800, 260, false, "closed", 1, "Fallen utility poles"));

    private final LocalProjection projection;
    private final List<Piece> intact = new ArrayList<>();
    private final Set<Coordinate> nodes = new HashSet<>();

    DamageSites(List<Street> streets, LocalProjection projection) {
        this.projection = projection;
        Map<Coordinate, Integer> uses = new HashMap<>();
        streets.forEach(street -> street.points().forEach(point -> uses.merge(point, 1, Integer::sum)));
        for (Street street : streets) {
            List<Coordinate> points = street.points();
            int start = 0;
            for (int i = 1; i < points.size(); i++) {
                if (i == points.size() - 1 || uses.getOrDefault(points.get(i), 0) > 1) {
                    addPiece(street, points.subList(start, i + 1));
                    start = i;
                }
            }
        }
    }

    List<SampleTown.Damage> choose() {
        List<SampleTown.Damage> damage = new ArrayList<>();
        for (Wish wish : WISHES) {
            Coordinate anchor = new Coordinate(wish.x(), wish.y());
            Piece chosen = intact.stream()
                    .filter(piece ->
                            piece.street().isDrivable() && piece.street().bridge() == wish.bridge())
                    .filter(piece -> piece.street().widthMetres() >= 7 && piece.length() > LEAST_LENGTH_METRES)
                    .sorted(Comparator.comparingDouble(piece -> piece.middle().distance(anchor)))
                    .filter(this::hasWayRound)
                    .findFirst()
                    .orElseThrow();
            intact.remove(chosen);
            Position position = projection.toDegrees(chosen.middle().x, chosen.middle().y);
            damage.add(new SampleTown.Damage(position, wish.effect(), wish.repairDays(), wish.reason()));
        }
        return List.copyOf(damage);
    }

    private void addPiece(Street street, List<Coordinate> points) {
        LineString line = Plane.line(points);
        Coordinate middle = new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
        Piece piece = new Piece(street, points.get(0), points.get(points.size() - 1), middle, line.getLength());
        intact.add(piece);
        nodes.add(piece.from());
        nodes.add(piece.to());
    }

    private boolean hasWayRound(Piece lost) {
        UnionFind<Coordinate> joined = new UnionFind<>(nodes);
        intact.stream().filter(piece -> !piece.equals(lost)).forEach(piece -> joined.union(piece.from(), piece.to()));
        return joined.inSameSet(lost.from(), lost.to());
    }
}
