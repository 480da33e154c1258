package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The avenues, embankments and bridges. They frame the blocks, and bound the districts. */
final class MainRoads {

    private static final double EMBANKMENT_OFFSET_METRES = 36;
    private static final int CURVE_SEGMENTS = 60;
    private static final Coordinate FOOTBRIDGE = new Coordinate(680, 700);
    private static final Name FOOTBRIDGE_NAME = new Name("月見橋", "Tsukimi Footbridge");

    private record Crossing(Street street, Name bridge) {}

    private final Terrain terrain;
    private final StreetPlan plan;
    private final List<LineString> avenues = new ArrayList<>();
    private final List<LineString> banks = new ArrayList<>();
    private final List<Street> embankments = new ArrayList<>();
    private final List<Crossing> crossings = new ArrayList<>();

    MainRoads(Terrain terrain, StreetPlan plan) {
        this.terrain = terrain;
        this.plan = plan;
        avenue(new Name("中央大通り", "Chuo Avenue"), "primary", 20, curve(-80, 900, 600, 1290, 1100, 850, 1880, 1190));
        avenue(new Name("南大通り", "Minami Avenue"), "secondary", 14, curve(-80, 330, 500, 150, 1000, 330, 1880, 250));
        crossing(
                "西町通り Nishimachi Avenue,西橋 Nishi Bridge",
                "secondary",
                12,
                curve(330, -60, 520, 450, 400, 900, 560, 1460));
        crossing(
                "本町通り Honmachi Avenue,桜橋 Sakura Bridge",
                "primary",
                16,
                curve(1010, -60, 960, 500, 800, 800, 900, 1460));
        crossing(
                "港通り Minato Avenue,港大橋 Minato Bridge",
                "secondary",
                15,
                curve(1330, -60, 1330, 500, 1560, 900, 1400, 1460));
        embankment(new Name("北堤通り", "Kita-zutsumi-dori"), EMBANKMENT_OFFSET_METRES);
        embankment(new Name("南堤通り", "Minami-zutsumi-dori"), -EMBANKMENT_OFFSET_METRES);
        List<LineString> lines = plan.streets().stream().map(Street::line).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (int j = 0; j < i; j++) {
                Stream.of(intersection(lines.get(i), lines.get(j)).getCoordinates())
                        .forEach(plan::join);
            }
        }
        footbridge();
    }

    /** The land between the main roads, without the river. */
    List<Polygon> blocks() {
        List<LineString> lines = new ArrayList<>(avenues);
        lines.addAll(banks);
        return Plane.faces(terrain.outline(), lines).stream()
                .filter(face -> terrain.river().distance(face.getInteriorPoint()) > EMBANKMENT_OFFSET_METRES)
                .toList();
    }

    /** Polygons that tile the town, bounded by the avenues and the middle of the river. */
    List<Polygon> districts() {
        List<LineString> lines = new ArrayList<>(avenues);
        lines.add(terrain.river());
        return Plane.faces(terrain.outline(), lines);
    }

    /** Every street of the finished plan, with the stretches between the embankments as bridges. */
    List<Street> withBridges() {
        List<Street> streets = new ArrayList<>(plan.streets());
        for (Crossing crossing : crossings) {
            Street street = crossing.street();
            List<Coordinate> points = street.points();
            int[] ends = IntStream.range(0, points.size())
                    .filter(i ->
                            embankments.stream().anyMatch(bank -> bank.points().contains(points.get(i))))
                    .toArray();
            List<Street> parts = Stream.of(
                            part(street, street.name(), false, points.subList(0, ends[0] + 1)),
                            part(street, crossing.bridge(), true, points.subList(ends[0], ends[1] + 1)),
                            part(street, street.name(), false, points.subList(ends[1], points.size())))
                    .filter(part -> part.points().size() > 1)
                    .toList();
            int place = streets.indexOf(street);
            streets.remove(place);
            streets.addAll(place, parts);
        }
        return streets;
    }

    private static Street part(Street street, @Nullable Name name, boolean bridge, List<Coordinate> points) {
        return new Street(name, street.roadClass(), street.widthMetres(), bridge, points);
    }

    private Street avenue(Name name, String roadClass, double widthMetres, LineString line) {
        avenues.add(line);
        return plan.add(name, roadClass, widthMetres, inTown(line));
    }

    private void crossing(String streetAndBridge, String roadClass, double widthMetres, LineString line) {
        List<Name> names = Name.parse(streetAndBridge);
        crossings.add(new Crossing(avenue(names.get(0), roadClass, widthMetres, line), names.get(1)));
    }

    private void embankment(Name name, double offsetMetres) {
        LineString bank = terrain.bank(offsetMetres);
        banks.add(bank);
        embankments.add(plan.add(name, "tertiary", 7, inTown(bank)));
    }

    private void footbridge() {
        Point middle = Plane.FACTORY.createPoint(FOOTBRIDGE);
        List<Coordinate> ends = embankments.stream()
                .map(bank -> DistanceOp.nearestPoints(bank.line(), middle)[0])
                .map(end -> Objects.requireNonNull(plan.join(end)))
                .toList();
        crossings.add(new Crossing(plan.add(FOOTBRIDGE_NAME, "footway", 3, ends), FOOTBRIDGE_NAME));
    }

    private List<Coordinate> inTown(LineString line) {
        return List.of(intersection(line, terrain.outline()).getCoordinates());
    }

    private static Geometry intersection(Geometry one, Geometry other) {
        return OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION);
    }

    /** A cubic Bézier curve, from the x and y of its four control points. */
    private static LineString curve(double... controls) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i <= CURVE_SEGMENTS; i++) {
            double t = (double) i / CURVE_SEGMENTS;
            double s = 1 - t;
            double[] weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
            Coordinate point = new Coordinate(0, 0);
            for (int k = 0; k < weights.length; k++) {
                point.x += weights[k] * controls[2 * k];
                point.y += weights[k] * controls[2 * k + 1];
            }
            points.add(point);
        }
        return Plane.line(points);
    }
}
