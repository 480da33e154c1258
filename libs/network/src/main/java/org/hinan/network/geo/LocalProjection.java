package org.hinan.network.geo;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;

/**
 * A transverse Mercator projection centred on an area, in metres. Lengths are true to 3 parts in 100,000 within 50 km
 * of the centre, and to 0.1% within 280 km. Thread-safe.
 */
public final class LocalProjection {

    /** Makes geometry in projected metres. */
    public static final GeometryFactory PLANE = new GeometryFactory();

    private final TransverseMercatorProjection projection = new TransverseMercatorProjection();

    public LocalProjection(Position centre) {
        projection.setEllipsoid(Ellipsoid.WGS84);
        projection.setProjectionLongitudeDegrees(centre.lon());
        projection.setProjectionLatitudeDegrees(centre.lat());
        projection.setScaleFactor(1);
        projection.initialize();
    }

    /** The projection for a box in degrees. An empty box gets one at 0°, 0°. */
    public static LocalProjection around(Envelope degrees) {
        return new LocalProjection(degrees.isNull() ? new Position(0, 0) : Position.of(degrees.centre()));
    }

    public Coordinate toMetres(double lon, double lat) {
        ProjCoordinate metres = projection.project(new ProjCoordinate(lon, lat), new ProjCoordinate());
        return new Coordinate(metres.x, metres.y);
    }

    public Coordinate toMetres(Position position) {
        return toMetres(position.lon(), position.lat());
    }

    /** A projected copy of a geometry in degrees. */
    public Geometry toMetres(Geometry degrees) {
        return moved(degrees, PLANE, point -> toMetres(point.x, point.y));
    }

    public Position toDegrees(double x, double y) {
        ProjCoordinate degrees = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
        return new Position(degrees.x, degrees.y);
    }

    /** A copy in degrees of a projected geometry. */
    public Geometry toDegrees(Geometry metres) {
        return moved(metres, Wgs84.FACTORY, point -> toDegrees(point.x, point.y).toCoordinate());
    }

    /** Builds anew, since the sequences that database drivers hand out do not all take changes in place. */
    private static Geometry moved(Geometry geometry, GeometryFactory factory, UnaryOperator<Coordinate> move) {
        return new GeometryEditor(factory).edit(geometry, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return Arrays.stream(points).map(move).toArray(Coordinate[]::new);
            }
        });
    }
}
