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
        return water || isRiverLine(tags) ? Landmark.Kind.WATER : null;
    }

    static boolean isRiverLine(Tags tags) {
        return (tags.is("waterway", "river") || tags.is("waterway", "canal")) && !tags.affirms("tunnel");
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
