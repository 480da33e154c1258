package org.hinan.network.town;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A layer with more items added to it. A new item takes the place of any old one that is the same thing, so that nothing
 * counts twice. Where it only shares an id with an old one, it gets a suffix.
 *
 * @param items the old ones that stay, and then the new ones
 * @param replaced how many old ones went
 * @param renamed how many new ones got a suffix
 */
public record Addition<T>(List<T> items, int replaced, int renamed) {

    /** Wide enough for the reach of a shelter up to latitude 85. */
    private static final double DEGREES_PER_METRE = 1e-4;

    /**
     * What adding needs to know of a layer's items.
     *
     * @param reach a box in degrees that meets the box of anything that could be the same thing
     */
    public record Kind<T>(
            Function<T, String> id,
            BiFunction<T, String, T> withId,
            Function<T, Envelope> reach,
            BiPredicate<T, T> same) {}

    /** Two buildings are the same if they share over half of the smaller footprint, whatever their ids. */
    public static final Kind<Building> BUILDINGS = new Kind<>(
            Building::id,
            (old, id) -> new Building(
                    id, old.footprint(), old.storeys(), old.heightMetres(), old.structure(), old.year(), old.use()),
            building -> building.footprint().getEnvelopeInternal(),
            (first, second) -> mostlyOverlap(first.footprint(), second.footprint()));

    public static final Kind<District> DISTRICTS = new Kind<>(
            District::id,
            (old, id) -> new District(id, old.name(), old.population(), old.outline()),
            district -> district.outline().getEnvelopeInternal(),
            (first, second) -> mostlyOverlap(first.outline(), second.outline()));

    public static final Kind<Shelter> SHELTERS = new Kind<>(
            Shelter::id,
            Shelter::withId,
            shelter -> around(shelter.position(), Shelter.SAME_PLACE_METRES),
            (first, second) -> (first.id().equals(second.id()) || first.name().equals(second.name()))
                    && second.isAt(first.position()));

    /** Only its id can make a party the same as another, so parties are found by that, however many share a place. */
    public static Addition<Party> ofPeople(List<Party> old, List<Party> more) {
        Map<String, Party> byId = more.stream().collect(Collectors.toMap(Party::id, party -> party));
        List<Party> kept = old.stream()
                .filter(party ->
                        !byId.containsKey(party.id()) || !byId.get(party.id()).isAt(party.position()))
                .toList();
        return joined(kept, more, old.size() - kept.size(), Party::id, (party, id) -> party.part(id, party.size()));
    }

    public static <T> Addition<T> of(Kind<T> kind, List<T> old, List<T> more) {
        STRtree index = new STRtree();
        IntStream.range(0, more.size())
                .forEach(number -> index.insert(kind.reach().apply(more.get(number)), number));
        List<T> kept = new ArrayList<>();
        for (T item : old) {
            List<?> near = index.query(kind.reach().apply(item));
            if (near.stream().noneMatch(number -> kind.same().test(item, more.get((Integer) number)))) {
                kept.add(item);
            }
        }
        return joined(kept, more, old.size() - kept.size(), kind.id(), kind.withId());
    }

    /** Puts new items after old ones, with a suffix on each id that is taken. */
    public static <T> Addition<T> joined(
            List<T> kept, List<T> more, int replaced, Function<T, String> idOf, BiFunction<T, String, T> withId) {
        Set<String> oldIds = kept.stream().map(idOf).collect(Collectors.toSet());
        Set<String> taken =
                Stream.concat(oldIds.stream(), more.stream().map(idOf)).collect(Collectors.toCollection(HashSet::new));
        List<T> items = new ArrayList<>(kept);
        int renamed = 0;
        for (T item : more) {
            String id = idOf.apply(item);
            renamed += oldIds.contains(id) ? 1 : 0;
            items.add(oldIds.contains(id) ? withId.apply(item, freeId(id, taken)) : item);
        }
        return new Addition<>(items, replaced, renamed);
    }

    /** Takes the first of {@code id-2}, {@code id-3} and so on that is free. */
    public static String freeId(String id, Set<String> taken) {
        int suffix = 2;
        while (!taken.add(id + "-" + suffix)) {
            suffix++;
        }
        return id + "-" + suffix;
    }

    /** What the user should know of how the two fitted. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (replaced > 0) {
            warnings.add("%d that the layer already had are in the file too, and the file's take their place."
                    .formatted(replaced));
        }
        if (renamed > 0) {
            warnings.add("%d had an id that something else in the layer has, and were given a suffix such as -2."
                    .formatted(renamed));
        }
        return warnings;
    }

    private static Envelope around(Position position, double metres) {
        Envelope box = new Envelope(position.toCoordinate());
        box.expandBy(metres * DEGREES_PER_METRE);
        return box;
    }

    private static boolean mostlyOverlap(Geometry first, Geometry second) {
        return OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION).getArea()
                > Math.min(first.getArea(), second.getArea()) / 2;
    }
}
