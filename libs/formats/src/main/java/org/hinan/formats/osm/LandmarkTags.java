package org.hinan.formats.osm;

import java.util.Set;
import java.util.regex.Pattern;
import org.hinan.formats.values.Addresses;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Welfare;
import org.hinan.network.town.Landmark;
import org.jspecify.annotations.Nullable;

/** Which tags make a landmark. {@code amenity=shelter} does not: it is a roof at a bus stop or on a trail. */
final class LandmarkTags {

    private static final int MAX_CAPACITY = 10_000_000;
    private static final Set<String> SCHOOLS = Set.of("school", "college", "university");
    private static final Set<String> CARE_HOMES = Set.of("nursing_home", "assisted_living", "group_home", "day_care");
    private static final Set<String> RAILWAYS = Set.of("rail", "light_rail", "narrow_gauge", "subway", "funicular");
    private static final Set<String> AMENITIES = Set.of(
            "place_of_worship",
            "hospital",
            "police",
            "fire_station",
            "post_office",
            "townhall",
            "library",
            "bank",
            "fuel",
            "pharmacy",
            "theatre",
            "cinema",
            "marketplace",
            "kindergarten");
    private static final Set<String> SHOPS = Set.of("convenience", "supermarket", "department_store", "mall");
    private static final Set<String> ATTRACTIONS = Set.of("hotel", "museum");
    private static final Pattern OFF_THE_GROUND = Pattern.compile("-?[1-9].*");
    private static final Pattern EVACUEES = Pattern.compile("displaced|victim|evacuee|disaster");

    private LandmarkTags() {}

    static Landmark.@Nullable Kind kind(Tags tags) {
        if (isEvacuationSite(tags)) {
            return Landmark.Kind.ASSEMBLY_POINT;
        }
        if (SCHOOLS.contains(tags.get("amenity"))) {
            return Landmark.Kind.SCHOOL;
        }
        if (tags.is("amenity", "community_centre")) {
            return Landmark.Kind.COMMUNITY_CENTRE;
        }
        if (tags.is("leisure", "park")) {
            return Landmark.Kind.PARK;
        }
        boolean water =
                tags.is("natural", "water") || tags.is("waterway", "riverbank") || tags.is("landuse", "reservoir");
        if (water || isWaterLine(tags)) {
            return Landmark.Kind.WATER;
        }
        if (isRailway(tags)) {
            return Landmark.Kind.RAILWAY;
        }
        return tags.has("name") ? namedKind(tags) : null;
    }

    private static Landmark.@Nullable Kind namedKind(Tags tags) {
        if (tags.is("highway", "traffic_signals") || (tags.is("junction", "yes") && !tags.has("highway"))) {
            return Landmark.Kind.JUNCTION;
        }
        boolean plain = AMENITIES.contains(tags.get("amenity"))
                || SHOPS.contains(tags.get("shop"))
                || ATTRACTIONS.contains(tags.get("tourism"))
                || tags.is("railway", "station");
        boolean hidden = OFF_THE_GROUND.matcher(tags.get("level")).matches()
                || tags.is("station", "subway")
                || tags.is("location", "underground")
                || tags.has("highway");
        return plain && !hidden ? Landmark.Kind.POINT_OF_INTEREST : null;
    }

    /** Whether a landmark is a line, even where its way is closed. */
    static boolean isLine(Tags tags) {
        Landmark.Kind kind = kind(tags);
        return kind == Landmark.Kind.RAILWAY || (kind == Landmark.Kind.WATER && isWaterLine(tags));
    }

    /** Streams and ditches are left out, since the houses along one often have unmapped bridges of their own. */
    private static boolean isWaterLine(Tags tags) {
        boolean river = tags.is("waterway", "river") || tags.is("waterway", "canal");
        return (river && !tags.affirms("tunnel")) || tags.is("natural", "coastline");
    }

    private static boolean isRailway(Tags tags) {
        return RAILWAYS.contains(tags.get("railway"))
                && !tags.affirms("tunnel")
                && !tags.affirms("bridge")
                && !tags.affirms("covered")
                && !tags.affirms("embedded")
                && !tags.is("location", "underground")
                && !(tags.is("railway", "subway") && tags.get("layer").startsWith("-"));
    }

    /** The evacuees that a site holds. The plain {@code capacity} of a school or a hall counts its everyday users. */
    static @Nullable Integer capacity(Tags tags) {
        if (!isEvacuationSite(tags)) {
            return null;
        }
        String stated =
                tags.first("emergency:social_facility:capacity", "emergency:capacity", "assembly_point:capacity");
        if (stated.isEmpty() && (!tags.has("amenity") || tags.is("social_facility", "shelter"))) {
            stated = tags.first("capacity:persons", "capacity");
        }
        return Measures.count(stated, MAX_CAPACITY);
    }

    /** Whether a place is named as a welfare shelter, or is an evacuation site in a care home or for those who need care. */
    static boolean isWelfare(Tags tags) {
        return Welfare.isName(Texts.fold(tags.first("name", "name:ja", "name:en")))
                || (isEvacuationSite(tags)
                        && (tags.is("amenity", "nursing_home")
                                || CARE_HOMES.contains(tags.get("social_facility"))
                                || Welfare.namesNeeds(
                                        tags.first("emergency:social_facility:for", "social_facility:for"))));
    }

    static @Nullable String address(Tags tags) {
        return tags.has("addr:full")
                ? Texts.name(tags.get("addr:full"))
                : Addresses.of(part -> tags.get("addr:" + part));
    }

    static @Nullable String phone(Tags tags) {
        return Texts.name(tags.first("phone", "contact:phone"));
    }

    private static boolean isEvacuationSite(Tags tags) {
        if (tags.is("assembly_point:earthquake", "no")) {
            return false;
        }
        return tags.is("emergency", "assembly_point")
                || tags.is("emergency:social_facility", "shelter")
                || tags.affirms("evacuation_center")
                || (tags.is("amenity", "social_facility")
                        && tags.is("social_facility", "shelter")
                        && takesEvacuees(tags));
    }

    /** Hostels for the homeless and refuges from abuse carry the same tag, and say whom they are for. */
    private static boolean takesEvacuees(Tags tags) {
        return !tags.has("social_facility:for")
                || EVACUEES.matcher(tags.get("social_facility:for")).find();
    }
}
