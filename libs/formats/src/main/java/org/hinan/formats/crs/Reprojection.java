package org.hinan.formats.crs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinan.formats.values.Degrees;
import org.hinan.formats.values.Texts;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Brings the positions of one file to WGS 84. Not thread-safe. */
public final class Reprojection {

    /** Two definitions of one system may differ by this much, as the published shifts of a datum do. */
    private static final double SAME_SYSTEM_METRES = 15;

    private static final double MAX_ROUND_TRIP_UNITS = 10;
    private static final double MAX_PROJECTED_UNITS = 1e8;

    private final Crs crs;
    private final CoordinateTransform forward;
    private final CoordinateTransform back;
    private final boolean plainDegrees;
    private final List<String> notes = new ArrayList<>();
    private long positions;
    private long positionsLikeDegrees;

    private Reprojection(Crs crs) {
        this.crs = crs;
        forward = new BasicCoordinateTransform(crs.system(), Crs.WGS84.system());
        back = new BasicCoordinateTransform(Crs.WGS84.system(), crs.system());
        plainDegrees = crs.isPlainDegrees();
    }

    /**
     * Settles a file's system. With neither source it is WGS 84, in which projected numbers are out of range.
     *
     * @param stated what the file says, as a code or WKT
     * @param option the user's {@code crs}
     * @throws BadInputException if the two contradict each other, or neither is understood
     */
    public static Reprojection settle(@Nullable String stated, @Nullable String option) {
        Crs asked = option == null || option.isBlank() ? null : Crs.parse("'crs'", option);
        if (stated == null || stated.isBlank()) {
            return new Reprojection(requireNonNullElse(asked, Crs.WGS84));
        }
        Crs own;
        try {
            own = Crs.parse("The file's coordinate system", stated);
        } catch (BadInputException e) {
            if (asked == null) {
                throw e;
            }
            Reprojection settled = new Reprojection(asked);
            settled.notes.add("The file's coordinate system, %s, was not understood, so %s was used as 'crs' asks."
                    .formatted(Texts.quote(stated), asked));
            return settled;
        }
        if (asked != null && !agree(own, asked, SAME_SYSTEM_METRES)) {
            throw new BadInputException(("'crs' is %s, but the file says that it is in %s. Leave 'crs' out. If the file"
                            + " is wrong, correct or remove its statement, such as a shapefile's .prj.")
                    .formatted(asked, own));
        }
        return new Reprojection(own);
    }

    /** Whether two systems put the same numbers in the same place, tried at three points. */
    static boolean agree(Crs one, Crs other, double metres) {
        Projection projection = one.system().getProjection();
        double x = one.isProjected() ? projection.getFalseEasting() * projection.getFromMetres() : 139;
        double y = one.isProjected() ? projection.getFalseNorthing() * projection.getFromMetres() : 35;
        double step = one.isProjected() ? 200_000 : 1;
        Reprojection first = new Reprojection(one);
        Reprojection second = new Reprojection(other);
        try {
            return one.isProjected() == other.isProjected()
                    && DoubleStream.of(-step, 0, step)
                            .allMatch(
                                    d -> Wgs84.roughMetres(first.position(x + d, y + d), second.position(x + d, y + d))
                                            <= metres);
        } catch (Degrees.OutOfRangeException e) {
            return false;
        }
    }

    public Crs crs() {
        return crs;
    }

    /**
     * The position of a longitude and a latitude, or of an easting and a northing.
     *
     * @throws Degrees.OutOfRangeException if the numbers cannot belong to the system
     */
    public Position position(double east, double north) {
        if (plainDegrees) {
            return Degrees.position(east, north);
        }
        positions++;
        if (!crs.isProjected()) {
            Degrees.position(east, north);
        } else if (Position.isValid(east, north) || Position.isValid(north, east)) {
            positionsLikeDegrees++;
        }
        if (!(Math.abs(east) < MAX_PROJECTED_UNITS && Math.abs(north) < MAX_PROJECTED_UNITS)) {
            throw outside(east, north);
        }
        try {
            ProjCoordinate degrees = forward.transform(new ProjCoordinate(east, north), new ProjCoordinate());
            // Far outside its zone a projection still gives an answer, but not one that leads back.
            ProjCoordinate again = back.transform(new ProjCoordinate(degrees.x, degrees.y), new ProjCoordinate());
            if (Math.hypot(again.x - east, again.y - north) < MAX_ROUND_TRIP_UNITS) {
                return Degrees.position(degrees.x, degrees.y);
            }
            throw outside(east, north);
        } catch (Proj4jException | IllegalStateException e) {
            throw outside(east, north);
        }
    }

    /** Moves a geometry that is backed by coordinate arrays, in place. */
    public void move(Geometry geometry) {
        for (Coordinate point : geometry.getCoordinates()) {
            Position position = position(point.x, point.y);
            point.x = position.lon();
            point.y = position.lat();
        }
        geometry.geometryChanged();
    }

    /**
     * The warnings, once every position has been moved.
     *
     * @throws BadInputException if the system is projected but the numbers were degrees, which would put a whole town
     *     within a few steps of the projection's origin
     */
    public List<String> finish() {
        if (2 * positionsLikeDegrees > positions) {
            throw new BadInputException(("The positions look like degrees, but %s is a projected system. Leave 'crs'"
                            + " out, or correct the system that the file states.")
                    .formatted(crs));
        }
        return Stream.concat(notes.stream(), Stream.ofNullable(crs.caveat())).toList();
    }

    private Degrees.OutOfRangeException outside(double east, double north) {
        return new Degrees.OutOfRangeException(
                "[%s, %s] lies outside %s. Check the file's system, or 'crs'.".formatted(east, north, crs));
    }
}
