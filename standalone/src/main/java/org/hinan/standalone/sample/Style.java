package org.hinan.standalone.sample;

import java.util.Random;
import org.locationtech.jts.geom.Coordinate;

/** A kind of building: the plot it needs, in metres, and how it is built. */
enum Style {
    OLD_HOUSE(7.5, 11, 0.6, 0.8),
    NEW_HOUSE(10, 10.5, 2.5, 5),
    FARMHOUSE(13, 10, 3.5, 4),
    AVENUE_BLOCK(19, 16, 1.5, 3),
    SCHOOL(52, 14, 2, 6);

    private static final double SURVEYED_SHARE = 0.92;

    final double frontage;
    final double depth;
    final double setback;
    final double spacing;

    Style(double frontage, double depth, double setback, double spacing) {
        this.frontage = frontage;
        this.depth = depth;
        this.setback = setback;
        this.spacing = spacing;
    }

    House build(Coordinate[] corners, Random random) {
        boolean surveyed = random.nextDouble() < SURVEYED_SHARE;
        boolean rebuilt = random.nextInt(9) == 0;
        return switch (this) {
            case OLD_HOUSE ->
                rebuilt
                        ? new House(corners, "house", 3, "steel", random.nextInt(1985, 2021), surveyed)
                        : new House(
                                corners,
                                "house",
                                random.nextInt(5) == 0 ? 1 : 2,
                                "wood",
                                random.nextInt(1935, 1992),
                                surveyed);
            case NEW_HOUSE ->
                new House(
                        corners,
                        "house",
                        2,
                        random.nextInt(3) == 0 ? "wood" : "steel",
                        random.nextInt(1992, 2023),
                        surveyed);
            case FARMHOUSE ->
                new House(corners, "house", random.nextInt(1, 3), "wood", random.nextInt(1950, 2015), surveyed);
            case AVENUE_BLOCK ->
                new House(
                        corners,
                        random.nextBoolean() ? "apartments" : "commercial",
                        random.nextInt(4, 9),
                        "reinforced_concrete",
                        random.nextInt(1968, 2021),
                        surveyed);
            case SCHOOL -> new House(corners, "school", 3, "reinforced_concrete", random.nextInt(1982, 2010), true);
        };
    }
}
