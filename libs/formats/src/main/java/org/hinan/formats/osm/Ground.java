package org.hinan.formats.osm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Trait;

/** What the tags of a way or a node say of the ground itself, whatever the signs allow. */
final class Ground {

    /** A manual wheelchair is about 0.7 m wide, and hands need room beside its wheels. */
    private static final double LEAST_WHEELCHAIR_METRES = 0.8;

    /** A dropped kerb is up to 3 cm high, and mappers round. */
    private static final double MOST_KERB_METRES = 0.05;

    /** Ramps are built to 1 in 12. */
    private static final double STEEP_PERCENT = 10;

    private static final double UNCLIMBABLE_PERCENT = 20;

    private static final Set<String> WRECKED = Set.of(
            "collapsed",
            "destroyed",
            "ruins",
            "ruined",
            "washed_out",
            "demolished",
            "dismantled",
            "abandoned",
            "flooded",
            "impassable");
    private static final List<String> WRECKED_KEYS =
            List.of("bridge", "tunnel", "status", "condition", "bridge:condition", "damage", "damage:type");
    private static final List<String> WRECKED_FLAGS = List.of(
            "impassable",
            "collapsed",
            "destroyed",
            "collapsed:bridge",
            "destroyed:bridge",
            "bridge:collapsed",
            "ruins:bridge",
            "demolished:bridge");
    private static final Set<String> BLOCKING = Set.of("debris", "landslide", "rockfall");
    private static final Set<String> NO_WHEELS = Set.of(
            "sand",
            "mud",
            "rock",
            "rocks",
            "stepping_stones",
            "scree",
            "shingle",
            "snow",
            "ice",
            "horrible",
            "very_horrible",
            "impassable");
    private static final Set<String> ROUGH =
            Set.of("grass", "gravel", "pebblestone", "unhewn_cobblestone", "woodchips", "bad", "very_bad");
    private static final Pattern SHUT_SOMETIMES =
            Pattern.compile("(^|;)\\s*(no|private|destination|customers|permit|delivery)\\s*@");

    private Ground() {}

    /** Whether it is mapped as collapsed, buried or impassable, so that nobody gets by. */
    static boolean isWrecked(Tags tags) {
        for (String key : WRECKED_KEYS) {
            if (WRECKED.contains(tags.get(key))) {
                return true;
            }
        }
        for (String key : WRECKED_FLAGS) {
            if (tags.affirms(key)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a fall of rock or rubble is mapped on it. */
    static boolean isBuried(Tags tags) {
        return BLOCKING.contains(tags.get("barrier")) || BLOCKING.contains(tags.get("obstacle"));
    }

    /** Whether a wheelchair cannot get over it. A mapper's own {@code wheelchair} tag outweighs any measure. */
    static boolean stopsWheelchairs(Tags tags) {
        if (tags.is("wheelchair", "no") || suitsWheelchairs(tags)) {
            return tags.is("wheelchair", "no");
        }
        // The width of a bollard or a kerb is its own, and not that of the gap beside it.
        boolean passage = tags.has("entrance") || tags.get("barrier").endsWith("gate") || RoadTags.isRoad(tags);
        String gap = tags.first("maxwidth:physical", "opening");
        Double width = Measures.widthMetres(gap.isEmpty() && passage ? tags.first("width", "est_width") : gap);
        return tags.is("ford", "stepping_stones")
                || tags.affirms("ladder")
                || NO_WHEELS.contains(tags.get("surface"))
                || NO_WHEELS.contains(tags.get("smoothness"))
                || (width != null && width < LEAST_WHEELCHAIR_METRES)
                || (!tags.is("highway", "steps") && Measures.inclinePercent(tags.get("incline")) > UNCLIMBABLE_PERCENT);
    }

    /** Whether it has a kerb or a step that is too high for a wheelchair. */
    static boolean hasHighKerb(Tags tags) {
        if (suitsWheelchairs(tags)) {
            return false;
        }
        boolean kerb = tags.is("barrier", "kerb") || tags.has("kerb");
        String stated = kerb ? tags.first("kerb:height", "height", "kerb") : tags.get("kerb:height");
        Double height = Measures.heightMetres(stated);
        return height != null
                ? height > MOST_KERB_METRES
                : tags.is("kerb", "raised") || tags.is("kerb", "rolled") || tags.is("kerb", "regular");
    }

    private static boolean suitsWheelchairs(Tags tags) {
        return tags.is("wheelchair", "yes") || tags.is("wheelchair", "designated");
    }

    /** The traits of a way. */
    static Set<Trait> ofWay(Tags tags) {
        Set<Trait> traits = ofEither(tags);
        boolean doubtful = !suitsWheelchairs(tags) && !tags.is("highway", "steps");
        add(traits, Trait.INDOOR, isIndoors(tags));
        add(traits, Trait.ESCALATOR, tags.affirms("conveying"));
        add(traits, Trait.CARRIAGEWAY, tags.is("foot", "use_sidepath"));
        add(traits, Trait.BROKEN, tags.is("smoothness", "impassable"));
        add(traits, Trait.STEEP, doubtful && Measures.inclinePercent(tags.get("incline")) >= STEEP_PERCENT);
        add(
                traits,
                Trait.ROUGH,
                doubtful && (ROUGH.contains(tags.get("surface")) || ROUGH.contains(tags.get("smoothness"))));
        add(traits, Trait.HOURS, hasHours(tags));
        String use = tags.first("footway", "path", "cycleway");
        add(traits, Trait.SIDEWALK, use.equals("sidewalk") || tags.is("is_sidepath", "yes"));
        add(traits, Trait.CROSSING, use.equals("crossing"));
        return traits;
    }

    /** The traits that a node gives to the roads through it. The hours of a shop or a kiosk are not the road's. */
    static Set<Trait> ofNode(Tags tags) {
        Set<Trait> traits = ofEither(tags);
        add(traits, Trait.HOURS, hasHours(tags) && (tags.affirms("barrier") || !Barrier.standsBeside(tags)));
        return traits;
    }

    private static Set<Trait> ofEither(Tags tags) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        add(traits, Trait.FORD, tags.affirms("ford") || tags.is("highway", "ford"));
        add(traits, Trait.TIDAL, tags.affirms("tidal") || tags.is("hazard", "tidal"));
        return traits;
    }

    static boolean isIndoors(Tags tags) {
        return tags.is("highway", "corridor") || tags.affirms("indoor");
    }

    private static boolean hasHours(Tags tags) {
        // A rule for everyone does not bind walkers who have one of their own.
        String rule = Access.specific(tags, Mode.WALK) != null
                ? tags.get("foot:conditional")
                : tags.first("foot:conditional", "access:conditional");
        return (tags.has("opening_hours") && !tags.is("opening_hours", "24/7"))
                || tags.has("locked:conditional")
                || (!rule.isEmpty() && SHUT_SOMETIMES.matcher(rule).find());
    }

    private static void add(Set<Trait> traits, Trait trait, boolean present) {
        if (present) {
            traits.add(trait);
        }
    }
}
