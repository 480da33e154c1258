package org.hinan.shelter.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Words;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;

/** Picks likely shelters from an extract's landmarks, and works out how many people a shelter holds. */
public final class ShelterEstimates {

    /** The rules below, for whoever reads a result. */
    public static final List<String> SHELTER_ASSUMPTIONS = List.of(
            "Every assembly point, school, community centre, and park of 1,000 m² or more is taken to be a shelter. Nobody has designated them.");

    public static final List<String> CAPACITY_ASSUMPTIONS = List.of(
            "A shelter holds one person for each 7 m² of floor or, in the open, each 4 m² of ground. With neither known, it holds 300.");

    private static final double LEAST_PARK_SQUARE_METRES = 1_000;
    private static final double WIDE_AREA_SQUARE_METRES = 50_000;

    /** Half of a floor can be used, at 3.5 m² each. */
    private static final double FLOOR_EACH = 7;

    /** Half of open ground can be used, at 2 m² each. */
    private static final double GROUND_EACH = 4;

    private static final int DEFAULT_CAPACITY = 300;
    private static final int MAX_CAPACITY = 100_000;

    private final FloorSpace floorSpace;
    private final List<Landmark> places;

    public ShelterEstimates(FloorSpace floorSpace, List<Landmark> landmarks) {
        this.floorSpace = floorSpace;
        places = landmarks.stream()
                .filter(landmark -> landmark.kind().couldShelter())
                .toList();
    }

    /** The shelters, with a capacity only where the map states one. */
    public List<Shelter> shelters() {
        return places.stream()
                .filter(place -> largeEnough(place) && !repeats(place))
                .map(this::shelterAt)
                .toList();
    }

    private boolean largeEnough(Landmark place) {
        return place.kind() != Landmark.Kind.PARK
                || floorSpace.squareMetres(place.geometry()) >= LEAST_PARK_SQUARE_METRES;
    }

    /** A school is often mapped as its grounds, and again as a point or a building in them. */
    private boolean repeats(Landmark place) {
        Envelope box = place.geometry().getEnvelopeInternal();
        return places.stream()
                .anyMatch(other -> other.kind() == place.kind()
                        && other.geometry().getEnvelopeInternal().contains(box)
                        && other.geometry().getArea() > place.geometry().getArea()
                        && other.geometry().intersects(place.geometry().getInteriorPoint()));
    }

    private Shelter shelterAt(Landmark place) {
        List<String> assumed = new ArrayList<>(List.of(Shelter.ESTIMATED, "kind", "status", "hazards"));
        String name = place.name();
        if (name == null) {
            assumed.add("name");
            name = "Unnamed " + Words.of(place.kind()).replace('-', ' ') + " " + place.id();
        }
        Shelter.Kind kind = Shelter.Kind.SHELTER;
        if (isOpenAir(place)) {
            kind = floorSpace.squareMetres(place.geometry()) >= WIDE_AREA_SQUARE_METRES
                    ? Shelter.Kind.WIDE_AREA
                    : Shelter.Kind.TEMPORARY;
        }
        Position position = Position.of(place.geometry().getInteriorPoint().getCoordinate());
        Geometry grounds = place.geometry() instanceof Polygonal ? place.geometry() : null;
        return new Shelter(
                place.id(),
                name,
                position,
                grounds,
                place.capacity(),
                kind,
                Shelter.Status.OPEN,
                null,
                assumed,
                place.welfare(),
                place.address(),
                place.phone());
    }

    private static boolean isOpenAir(Landmark place) {
        return place.kind() == Landmark.Kind.PARK || place.kind() == Landmark.Kind.ASSEMBLY_POINT;
    }

    /** The shelter with a capacity: its own if it has one, and otherwise an estimate that is marked as such. */
    public Shelter withCapacity(Shelter shelter) {
        return shelter.capacity() != null ? shelter : shelter.withEstimatedCapacity(capacityOf(shelter));
    }

    private int capacityOf(Shelter shelter) {
        Point point = shelter.position().toPoint();
        Optional<Landmark> around = places.stream()
                .filter(place -> shelter.grounds() == null
                        && place.geometry() instanceof Polygonal
                        && place.geometry().intersects(point))
                .min(Comparator.comparingDouble(place -> place.geometry().getArea()));
        Geometry site = shelter.grounds() != null
                ? shelter.grounds()
                : around.map(Landmark::geometry).orElse(point);
        boolean openAir = shelter.kind() != Shelter.Kind.SHELTER && site instanceof Polygonal;
        double floor = openAir
                ? 0
                : floorSpace.at(site).stream()
                        .mapToDouble(FloorSpace.Floors::squareMetres)
                        .sum();
        double persons = floor > 0 ? floor / FLOOR_EACH : floorSpace.squareMetres(site) / GROUND_EACH;
        return persons < 1 ? DEFAULT_CAPACITY : (int) Math.min(persons, MAX_CAPACITY);
    }
}
