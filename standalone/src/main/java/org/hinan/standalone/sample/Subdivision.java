package org.hinan.standalone.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Lays out the side streets the way an unplanned town grows: a block is cut in two by a lane, and each half again, until
 * the pieces are as small as their quarter wants. Blocks are set aside for schools and parks on the way.
 */
final class Subdivision {

    private static final double OLD_BLOCK_SQUARE_METRES = 3000;
    private static final double ALLEY_BLOCK_SQUARE_METRES = 1500;
    private static final double FIELD_SQUARE_METRES = 16_000;
    private static final double NAMED_FROM_METRES = 85;
    private static final double THROUGH_STREET_METRES = 190;
    private static final double VERGE_METRES = 1.5;
    private static final double SITE_REACH_METRES = 500;

    private final Terrain terrain;
    private final StreetPlan plan;
    private final Random random;
    private final Cutter cutter;
    private final Deque<Name> names;
    private final Map<Site.Wish, Polygon> siteBlocks = new LinkedHashMap<>();

    Subdivision(Terrain terrain, StreetPlan plan, Random random) {
        this.terrain = terrain;
        this.plan = plan;
        this.random = random;
        cutter = new Cutter(plan, random);
        names = Name.forStreets(random);
    }

    /** Adds the side streets to the plan, and returns the sites. */
    List<Site> divide(List<Polygon> blocks) {
        // Large blocks first, so that the long streets get the names.
        Deque<Polygon> waiting = new ArrayDeque<>(blocks);
        while (!waiting.isEmpty()) {
            waiting.addAll(divide(waiting.poll()));
        }
        return Site.WISHES.stream()
                .filter(siteBlocks::containsKey)
                .map(this::layOut)
                .toList();
    }

    private List<Polygon> divide(Polygon block) {
        Site.Wish wish = Site.WISHES.stream()
                .filter(candidate -> Plane.contains(block, candidate.anchor()))
                .findFirst()
                .orElse(null);
        Coordinate centre = block.getCentroid().getCoordinate();
        Terrain.Quarter quarter = terrain.quarter(centre);
        boolean wanted = wish == null
                ? quarter == Terrain.Quarter.NEW || block.getArea() > blockSquareMetres(centre)
                : block.getArea() > wish.maxSquareMetres();
        Cut cut = wanted ? cut(block, quarter) : null;
        if (cut != null) {
            addStreet(cut.points(), quarter);
            return List.of(cut.one(), cut.other());
        }
        if (wish != null) {
            siteBlocks.put(wish, block);
        } else if (quarter == Terrain.Quarter.OLD && block.getArea() > ALLEY_BLOCK_SQUARE_METRES) {
            addAlley(block);
        }
        return List.of();
    }

    private double blockSquareMetres(Coordinate centre) {
        double beyond = Math.max(0, terrain.remoteness(centre) - 1);
        return Math.min(FIELD_SQUARE_METRES, OLD_BLOCK_SQUARE_METRES + beyond * FIELD_SQUARE_METRES);
    }

    private @Nullable Cut cut(Polygon block, Terrain.Quarter quarter) {
        return switch (quarter) {
            case NEW -> cutter.straight(block);
            case OLD -> cutter.crooked(block, 2.2);
            case OUTSKIRTS -> cutter.crooked(block, 1.1);
        };
    }

    /** A street that would end on the town's edge, where there is nothing to join, peters out before it. */
    private void addStreet(List<Coordinate> line, Terrain.Quarter quarter) {
        List<Coordinate> points = new ArrayList<>(line);
        boolean joinedAtStart = joinEnd(points, 0);
        boolean joinedAtEnd = joinEnd(points, points.size() - 1);
        if (!joinedAtStart && !joinedAtEnd) {
            return;
        }
        if (!joinedAtStart) {
            Collections.reverse(points);
        }
        if (!joinedAtStart || !joinedAtEnd) {
            points = firstPart(points, random.nextDouble(0.7, 0.95));
        }
        double length = Plane.line(points).getLength();
        double width =
                quarter == Terrain.Quarter.NEW ? 6 : Math.rint(10 * (random.nextDouble(3, 3.8) + length / 170)) / 10;
        String roadClass = length > THROUGH_STREET_METRES ? "unclassified" : "residential";
        plan.add(length > NAMED_FROM_METRES ? names.poll() : null, roadClass, width, points);
    }

    private void addAlley(Polygon block) {
        Cut cut = cutter.crooked(block, 1.5);
        if (cut != null) {
            List<Coordinate> points = firstPart(cut.points(), random.nextDouble(0.5, 0.65));
            if (joinEnd(points, 0)) {
                plan.add(null, "footway", random.nextInt(18, 28) / 10.0, points);
            }
        }
    }

    private boolean joinEnd(List<Coordinate> points, int index) {
        Coordinate junction = plan.join(points.get(index));
        if (junction != null) {
            points.set(index, junction);
        }
        return junction != null;
    }

    private static List<Coordinate> firstPart(List<Coordinate> points, double share) {
        LineString line = Plane.line(points);
        return new ArrayList<>(List.of(new LengthIndexedLine(line)
                .extractLine(0, share * line.getLength())
                .getCoordinates()));
    }

    /** Fences the grounds off from the streets around, and leads a path to their middle. */
    private Site layOut(Site.Wish wish) {
        Polygon block = Objects.requireNonNull(siteBlocks.get(wish));
        Geometry grounds = block.buffer(-4, 1);
        for (Street street : plan.streets()) {
            if (street.widthMetres() > 6 && street.line().isWithinDistance(block, 1)) {
                Geometry corridor = street.line().buffer(street.widthMetres() / 2 + VERGE_METRES, 1);
                grounds = OverlayNGRobust.overlay(grounds, corridor, OverlayNG.DIFFERENCE);
            }
        }
        Polygon fenced = Plane.largest(grounds);
        Coordinate middle = fenced.getInteriorPoint().getCoordinate();
        List<Coordinate> path = new ArrayList<>(List.of(plan.nearestPoint(middle, SITE_REACH_METRES), middle));
        joinEnd(path, 0);
        plan.add(null, "footway", 4, path);
        return new Site(wish, fenced, middle);
    }
}
