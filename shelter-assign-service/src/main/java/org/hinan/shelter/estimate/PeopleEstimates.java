package org.hinan.shelter.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.town.District;
import org.hinan.network.town.Party;
import org.locationtech.jts.geom.Geometry;

/** Puts residents into buildings: each district's population by floor area, and elsewhere from floor area alone. */
public final class PeopleEstimates {

    /** The rules below, for whoever reads a result. */
    public static final List<String> ASSUMPTIONS = List.of(
            "Everyone is at home. A district's population is spread over its homes by floor area, and elsewhere a home has one person for each 40 m² of floor.",
            "Any building is a home unless it is tagged as something else. Its people leave in parties of up to 10, at 1.1 m/s.");

    private static final double FLOOR_EACH = 40;
    private static final int MAX_PARTY = 10;

    /** An extract is cut by a box, so a district that lies this much inside the buildings' box counts as whole. */
    private static final double WHOLE_SHARE = 0.8;

    private static final Set<String> NOT_HOMES = Set.of(
            "barn",
            "cathedral",
            "chapel",
            "church",
            "civic",
            "college",
            "commercial",
            "construction",
            "cowshed",
            "farm_auxiliary",
            "fire_station",
            "garage",
            "garages",
            "government",
            "grandstand",
            "greenhouse",
            "hangar",
            "hospital",
            "hut",
            "industrial",
            "kindergarten",
            "kiosk",
            "mosque",
            "office",
            "parking",
            "public",
            "retail",
            "ruins",
            "school",
            "service",
            "shed",
            "shrine",
            "sports_centre",
            "sports_hall",
            "stable",
            "stadium",
            "supermarket",
            "synagogue",
            "temple",
            "toilets",
            "train_station",
            "transportation",
            "university",
            "warehouse");

    private final FloorSpace floorSpace;
    private final double[] residents;
    private final BitSet counted = new BitSet();
    private final List<String> warnings = new ArrayList<>();

    public PeopleEstimates(FloorSpace floorSpace, List<District> districts) {
        this.floorSpace = floorSpace;
        residents = floorSpace.all().stream()
                .mapToDouble(floors -> isHome(floors) ? floors.squareMetres() / FLOOR_EACH : 0)
                .toArray();
        long stated = 0;
        double placed = 0;
        for (District district : districts) {
            if (district.population() != null) {
                stated += district.population();
                placed += spread(district.outline(), district.population());
            }
        }
        if (Math.round(placed) < stated) {
            warnings.add(
                    "%d of the districts' %d persons were left out, since they live where the area has no homes mapped."
                            .formatted(stated - Math.round(placed), stated));
        }
    }

    private static boolean isHome(FloorSpace.Floors floors) {
        return floors.building().use() == null
                || !NOT_HOMES.contains(floors.building().use());
    }

    /** Spreads a district's people over its homes, and returns how many were placed. */
    private double spread(Geometry outline, int population) {
        List<FloorSpace.Floors> homes = floorSpace.at(outline).stream()
                .filter(floors -> isHome(floors) && !counted.get(floors.number()))
                .toList();
        double floor =
                homes.stream().mapToDouble(FloorSpace.Floors::squareMetres).sum();
        if (floor == 0) {
            return 0;
        }
        // Otherwise the whole of a district at the edge of the extract would crowd into its few mapped houses.
        double share = outline.intersection(Wgs84.FACTORY.toGeometry(floorSpace.bounds()))
                        .getArea()
                / outline.getArea();
        double persons = share >= WHOLE_SHARE ? population : population * share;
        for (FloorSpace.Floors home : homes) {
            residents[home.number()] = persons * home.squareMetres() / floor;
            counted.set(home.number());
        }
        return persons;
    }

    /** The parties. Fractions of a person carry over from one building to the next, so that the total is kept. */
    public List<Party> parties() {
        List<Party> parties = new ArrayList<>();
        List<String> assumed = List.of(Party.ESTIMATED, "size", "speed");
        double carried = 0;
        for (FloorSpace.Floors floors : floorSpace.all()) {
            carried += residents[floors.number()];
            long persons = residents[floors.number()] == 0 ? 0 : Math.round(carried);
            carried -= (double) persons;
            for (int party = 1; persons > 0; party++) {
                int size = (int) Math.min(persons, MAX_PARTY);
                parties.add(new Party(
                        floors.building().id() + "-" + party,
                        Position.of(floors.inside().getCoordinate()),
                        size,
                        Party.DEFAULT_SPEED,
                        assumed));
                persons -= size;
            }
        }
        return parties;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
