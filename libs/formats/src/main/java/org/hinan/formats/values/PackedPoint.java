package org.hinan.formats.values;

import org.locationtech.jts.geom.Coordinate;

/** A position in one {@code long}, to the 7 decimals that OpenStreetMap keeps. */
public final class PackedPoint {

    private static final double UNITS_PER_DEGREE = 1e7;

    private PackedPoint() {}

    public static long of(double lon, double lat) {
        return (Math.round(lon * UNITS_PER_DEGREE) << 32) | (Math.round(lat * UNITS_PER_DEGREE) & 0xffff_ffffL);
    }

    public static Coordinate unpack(long packed) {
        return new Coordinate((int) (packed >> 32) / UNITS_PER_DEGREE, (int) packed / UNITS_PER_DEGREE);
    }
}
