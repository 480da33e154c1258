package org.hinan.formats.citygml;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinan.formats.features.Figures;
import org.hinan.formats.values.Areas;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The polygons of one of a building's geometries, in the file's own axes. */
final class Faces {

    private static final double LEVEL_TOLERANCE_METRES = 0.05;

    private final List<List<Coordinate[]>> faces = new ArrayList<>();
    private @Nullable BadInputException fault;

    /** Adds a ring from the text of its positions. A shell starts a new face. */
    void addRing(boolean shell, CharSequence positions, int dimension, Figures budget) {
        StringTokenizer numbers = new StringTokenizer(positions.toString());
        int count = numbers.countTokens();
        budget.claim(count / dimension);
        if (count % dimension != 0 || (!shell && faces.isEmpty())) {
            fault = new BadInputException("A ring's numbers do not make whole positions.");
            return;
        }
        Coordinate[] ring = new Coordinate[count / dimension];
        try {
            for (int i = 0; i < ring.length; i++) {
                ring[i] = Figures.vertex(
                        Double.parseDouble(numbers.nextToken()), Double.parseDouble(numbers.nextToken()));
                ring[i].setZ(dimension == 3 ? Double.parseDouble(numbers.nextToken()) : 0);
            }
        } catch (NumberFormatException | BadInputException e) {
            fault = new BadInputException("A ring has a coordinate that is not a number.", e);
            return;
        }
        if (shell) {
            faces.add(new ArrayList<>());
        }
        faces.get(faces.size() - 1).add(ring);
    }

    boolean isEmpty() {
        return faces.isEmpty() && fault == null;
    }

    /** The ground that the faces cover, seen from above. Of a solid with a level base, only the base is needed. */
    Geometry outline(boolean solid) {
        if (fault != null) {
            throw fault;
        }
        double lowest = faces.stream().flatMapToDouble(Faces::heights).min().orElse(0);
        List<List<Coordinate[]>> base = faces.stream()
                .filter(face -> solid && heights(face).allMatch(z -> z - lowest < LEVEL_TOLERANCE_METRES))
                .toList();
        List<Polygon> polygons = (base.isEmpty() ? faces : base)
                .stream()
                        .map(face ->
                                Figures.polygon(face.stream().map(Figures::ring).toList()))
                        .toList();
        if (polygons.size() == 1) {
            return polygons.get(0);
        }
        List<Geometry> areas = polygons.stream()
                .flatMap(polygon -> Stream.ofNullable(Areas.repair(polygon)))
                .toList();
        if (areas.isEmpty()) {
            throw new BadInputException("The building's faces enclose no ground.");
        }
        return Areas.unite(areas);
    }

    private static DoubleStream heights(List<Coordinate[]> face) {
        return Stream.of(face.get(0)).mapToDouble(Coordinate::getZ);
    }
}
