package org.hinan.standalone.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Lines the streets with buildings that face them. A plot that is not free shrinks, or moves a little further on. */
final class Frontages {

    private static final double GAP_METRES = 0.4;
    private static final double SHUFFLE_METRES = 1.5;
    private static final double[] SHRINKS = {1, 0.8, 0.62};
    private static final int BUILDINGS_PER_SCHOOL = 3;

    private final Terrain terrain;
    private final List<Street> streets;
    private final List<Site> sites;
    private final Random random;
    private final IndexedPointInAreaLocator town;
    private final Ground ground = new Ground();
    private final List<House> houses = new ArrayList<>();

    /** One side of a line: 1 is its left and -1 its right. Plots begin at the kerb. */
    private record Side(LengthIndexedLine line, int sign, double kerbMetres) {}

    Frontages(Terrain terrain, List<Street> streets, List<Site> sites, Random random) {
        this.terrain = terrain;
        this.streets = streets;
        this.sites = sites;
        this.random = random;
        town = new IndexedPointInAreaLocator(terrain.outline());
        ground.takeStrip(List.of(terrain.outline().getCoordinates()), 1);
        // The grassy banks are kept clear too, right up to the embankments.
        ground.takeStrip(List.of(terrain.river().getCoordinates()), Terrain.RIVER_WIDTH_METRES + 16);
        streets.forEach(street -> ground.takeStrip(street.points(), street.widthMetres()));
        sites.forEach(site -> ground.takeStrip(List.of(site.grounds().getCoordinates()), 0.2));
    }

    List<House> build() {
        sites.stream().filter(Site::isSchool).forEach(this::buildSchool);
        for (Street street : streets) {
            if (!street.bridge()) {
                LengthIndexedLine line = new LengthIndexedLine(street.line());
                buildAlong(street, new Side(line, 1, street.widthMetres() / 2));
                buildAlong(street, new Side(line, -1, street.widthMetres() / 2));
            }
        }
        return houses;
    }

    private void buildSchool(Site site) {
        LinearRing fence = site.grounds().getExteriorRing();
        Side inside = new Side(new LengthIndexedLine(fence), Orientation.isCCW(fence.getCoordinates()) ? 1 : -1, 2);
        int enough = houses.size() + BUILDINGS_PER_SCHOOL;
        double at = 0;
        while (at < fence.getLength() && houses.size() < enough) {
            at += place(inside, at, Style.SCHOOL, centre -> Plane.contains(site.grounds(), centre));
        }
    }

    private void buildAlong(Street street, Side side) {
        double at = 0;
        while (at < side.line().getEndIndex()) {
            Coordinate here = side.line().extractPoint(at);
            Style style = style(street, here);
            if (style == Style.FARMHOUSE && random.nextDouble() > farmShare(here)) {
                at += random.nextDouble(20, 60);
            } else {
                at += place(side, at, style, this::isBuildingLand);
            }
        }
    }

    private Style style(Street street, Coordinate point) {
        Terrain.Quarter quarter = terrain.quarter(point);
        if (street.isAvenue() && (quarter == Terrain.Quarter.NEW || terrain.remoteness(point) < 1.6)) {
            return Style.AVENUE_BLOCK;
        }
        return switch (quarter) {
            case OLD -> Style.OLD_HOUSE;
            case NEW -> Style.NEW_HOUSE;
            case OUTSKIRTS -> Style.FARMHOUSE;
        };
    }

    /** Houses thin out into fields, away from the old quarters. */
    private double farmShare(Coordinate point) {
        return Math.max(0.62, 2.2 - terrain.remoteness(point));
    }

    /** Tries to build at a distance along a side, and returns how far to move on. */
    private double place(Side side, double at, Style style, Predicate<Coordinate> allowed) {
        double frontage = style.frontage * random.nextDouble(0.8, 1.25);
        double depth = style.depth * random.nextDouble(0.8, 1.25);
        double near = side.kerbMetres() + style.setback * random.nextDouble(1, 1.6);
        for (double shrink : SHRINKS) {
            double width = frontage * (1 + shrink) / 2;
            if (at + width / 2 > side.line().getEndIndex()) {
                continue;
            }
            Coordinate[] corners = Plane.rectangle(
                    side.line().extractPoint(at),
                    side.line().extractPoint(at + width),
                    side.sign() * near,
                    side.sign() * (near + depth * shrink));
            boolean roomy = corners[0].distance(corners[1]) > 0.65 * style.frontage;
            if (roomy
                    && ground.isFree(corners, GAP_METRES)
                    && allowed.test(LineSegment.midPoint(corners[0], corners[2]))) {
                ground.take(corners);
                houses.add(style.build(corners, random));
                return width + style.spacing;
            }
        }
        return SHUFFLE_METRES;
    }

    private boolean isBuildingLand(Coordinate point) {
        return town.locate(point) == Location.INTERIOR
                && sites.stream()
                        .noneMatch(site -> site.grounds().getEnvelopeInternal().contains(point)
                                && Plane.contains(site.grounds(), point));
    }
}
