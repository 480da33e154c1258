package org.hinan.network.geo;

import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** The coordinate system of everything that is stored or sent: x is longitude and y is latitude. */
public final class Wgs84 {

    public static final int SRID = 4326;
    public static final GeometryFactory FACTORY = new GeometryFactory(new PrecisionModel(), SRID);

    private static final double MEAN_RADIUS_METRES = 6_371_008.8;

    private Wgs84() {}

    /** The great-circle distance. It is within 0.6% at any range, so it suits points outside a local projection. */
    public static double roughMetres(Position a, Position b) {
        double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
        double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat())) * east * east;
        return 2 * MEAN_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
