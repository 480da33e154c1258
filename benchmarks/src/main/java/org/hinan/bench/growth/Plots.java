package org.hinan.bench.growth;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.bench.shelters.Metropolis;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Seeded shapes along a town's streets, in degrees. They are dense where the streets are. */
final class Plots {
    private static final double HALF_SIDE_METRES = 4;
    private static final double SETBACK_METRES = 8;

    private final GeometryFactory shapes = new GeometryFactory();
    private final Random random = new Random(1);
    private final StreetNetwork network;
    private final int[] links;

    Plots(StreetNetwork network, int[] links) {
        this.network = network;
        this.links = links;
    }

    /** Square houses on either side of the streets. */
    Stream<Geometry> houses(int count) {
        return Stream.generate(this::house).limit(count);
    }

    /** Each point of the map belongs to the nearest of some points on the streets. */
    Stream<Geometry> districts(int count) {
        VoronoiDiagramBuilder cells = new VoronoiDiagramBuilder();
        cells.setSites(Stream.generate(() -> anyStreet().pointAt(0))
                .map(point -> degrees(point.x, point.y))
                .distinct()
                .limit(count)
                .toList());
        Geometry map = shapes.toGeometry(network.bounds());
        Geometry diagram = cells.getDiagram(shapes);
        return IntStream.range(0, count)
                .mapToObj(cell -> diagram.getGeometryN(cell).intersection(map));
    }

    /** The ids of different links that a car can use. */
    Stream<String> drivableLinks(int count) {
        ModeGraph roads = network.graph(Mode.DRIVE);
        int[] main = Metropolis.mainLinks(roads);
        return random.ints(0, main.length)
                .distinct()
                .limit(count)
                .mapToObj(index -> network.link(main[index]).id());
    }

    private Geometry house() {
        Polyline street = anyStreet();
        double along = random.nextDouble() * street.length();
        Coordinate front = street.pointAt(along);
        double angle = Angle.angle(
                        street.pointAt(Math.max(0, along - 1)), street.pointAt(Math.min(street.length(), along + 1)))
                + (random.nextBoolean() ? Angle.PI_OVER_2 : -Angle.PI_OVER_2);
        double setback = SETBACK_METRES * (1 + random.nextDouble());
        double x = front.x + setback * Math.cos(angle);
        double y = front.y + setback * Math.sin(angle);
        return shapes.toGeometry(new Envelope(
                degrees(x - HALF_SIDE_METRES, y - HALF_SIDE_METRES),
                degrees(x + HALF_SIDE_METRES, y + HALF_SIDE_METRES)));
    }

    private Polyline anyStreet() {
        return network.shape(links[random.nextInt(links.length)]);
    }

    private Coordinate degrees(double x, double y) {
        Position position = network.projection().toDegrees(x, y);
        return new Coordinate(position.lon(), position.lat());
    }
}
