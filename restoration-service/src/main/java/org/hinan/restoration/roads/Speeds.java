package org.hinan.restoration.roads;

import org.hinan.network.town.Road;

/** How fast a vehicle goes on an undamaged road. */
public final class Speeds {
    /** {@link #kmh}'s table in words, for results. */
    public static final String BY_CLASS = "motorway 80, trunk 50, primary 40, secondary 40, tertiary 30, "
            + "residential and unclassified 20, others 10";

    private Speeds() {}

    public static boolean stated(Road road) {
        return road.speedKmh() != null && road.speedKmh() > 0;
    }

    /** The stated limit, else a speed for the class. A slip road counts as the road that it serves. */
    public static double kmh(Road road) {
        if (road.speedKmh() != null && stated(road)) {
            return road.speedKmh();
        }
        return switch (road.roadClass().replace("_link", "")) {
            case "motorway" -> 80;
            case "trunk" -> 50;
            case "primary", "secondary" -> 40;
            case "tertiary" -> 30;
            case "residential", "unclassified" -> 20;
            default -> 10;
        };
    }
}
