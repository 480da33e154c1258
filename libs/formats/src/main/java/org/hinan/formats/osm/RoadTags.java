package org.hinan.formats.osm;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hinan.formats.values.Texts;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;

/** What the tags of a road, a platform or a pier mean. */
public final class RoadTags {

    public static final double MAX_WIDTH_METRES = 200;
    public static final double MAX_SPEED_KMH = 200;

    private static final int MAX_STEPS = 100_000;

    private static final Set<Mode> EVERYONE = Set.of(Mode.WALK, Mode.WHEELCHAIR, Mode.DRIVE);
    private static final Set<Mode> ON_FOOT = Set.of(Mode.WALK, Mode.WHEELCHAIR);

    private static final Set<String> SEA_WALLS = Set.of("breakwater", "groyne", "quay", "dyke");

    private RoadTags() {}

    /** Who uses a class of road when nothing else is said, or null for a class that is not known. */
    public static @Nullable Set<Mode> usualModes(String roadClass) {
        return switch (roadClass) {
            case "trunk", "trunk_link", "primary", "primary_link", "secondary", "secondary_link" -> EVERYONE;
            case "tertiary", "tertiary_link", "unclassified", "residential", "living_street" -> EVERYONE;
            case "service", "track", "road" -> EVERYONE;
            case "motorway", "motorway_link", "busway" -> Set.of(Mode.DRIVE);
            case "pedestrian", "footway", "path", "cycleway", "bridleway" -> ON_FOOT;
            case "platform", "pier", "corridor", "ford" -> ON_FOOT;
            case "steps" -> Set.of(Mode.WALK);
            case "construction", "proposed", "planned", "abandoned", "disused", "razed" -> Set.of();
            default -> null;
        };
    }

    /** The traits that a class of road has by itself. */
    public static Set<Trait> usualTraits(String roadClass) {
        return Ground.ofWay(new Tags(List.of("highway", roadClass)));
    }

    /** The {@code highway} value, or else {@code platform} or {@code pier} for those, or else the empty string. */
    static String classOf(Tags tags) {
        if (tags.has("highway")) {
            return tags.get("highway");
        }
        if (tags.is("railway", "platform") || tags.is("public_transport", "platform")) {
            return "platform";
        }
        boolean walkedOn = SEA_WALLS.contains(tags.get("man_made")) && Access.specific(tags, Mode.WALK) != null;
        return tags.is("man_made", "pier") || walkedOn ? "pier" : "";
    }

    /** Whether tags describe a road that exists today. */
    static boolean isRoad(Tags tags) {
        Set<Mode> usual = usualModes(classOf(tags));
        return usual != null && !usual.isEmpty();
    }

    /** Whether a road is of a kind that is often drawn by itself, and is of use only where it joins the streets. */
    static boolean isAnnex(Tags tags) {
        return !tags.has("highway") || Ground.isIndoors(tags);
    }

    /** The road for tags that pass {@link #isRoad}, or null if nobody may use it. */
    static @Nullable Road read(Tags tags) {
        Set<Mode> usual = Objects.requireNonNull(usualModes(classOf(tags)));
        Set<Mode> modes = EnumSet.noneOf(Mode.class);
        Set<Mode> privateModes = EnumSet.noneOf(Mode.class);
        for (Mode mode : Mode.values()) {
            Access access = access(tags, mode, usual);
            if (access != Access.NO) {
                modes.add(mode);
            }
            if (access == Access.PRIVATE) {
                privateModes.add(mode);
            }
        }
        if (modes.isEmpty()) {
            return null;
        }
        return new Road(
                        Texts.name(tags.get("name")),
                        Texts.name(tags.get("name:en")),
                        classOf(tags),
                        Measures.widthMetres(tags.first("width", "est_width")),
                        Measures.speedKmh(tags.get("maxspeed")),
                        level(tags),
                        Collections.unmodifiableSet(modes),
                        Collections.unmodifiableSet(privateModes),
                        modes.contains(Mode.WALK) ? walkDirection(tags) : Direction.BOTH,
                        modes.contains(Mode.DRIVE) ? driveDirection(tags) : Direction.BOTH)
                .with(modes.contains(Mode.WALK) ? Ground.ofWay(tags) : Set.of());
    }

    /** A tag for one mode can open any road to it, but {@code access=yes} puts no car on a footway. */
    private static Access access(Tags tags, Mode mode, Set<Mode> usual) {
        if (!isPossible(tags, mode)) {
            return Access.NO;
        }
        Access specific = Access.specific(tags, mode);
        if (specific != null) {
            return specific;
        }
        boolean expected = mode == Mode.DRIVE
                ? usual.contains(Mode.DRIVE)
                : usual.contains(Mode.WALK) && !tags.is("motorroad", "yes");
        if (!expected) {
            return Access.NO;
        }
        if (mode == Mode.DRIVE && tags.is("access", "emergency")) {
            return Access.OPEN;
        }
        return Objects.requireNonNullElse(Access.general(tags), Access.OPEN);
    }

    /** Whether the ground allows a mode, whatever the signs say. */
    private static boolean isPossible(Tags tags, Mode mode) {
        boolean steps = tags.is("highway", "steps");
        String trail = tags.get("sac_scale");
        boolean noWheels = tags.is("smoothness", "impassable");
        return switch (mode) {
            case WALK -> !trail.contains("alpine");
            case WHEELCHAIR ->
                !Ground.stopsWheelchairs(tags)
                        && !(tags.is("footway", "crossing") && Ground.hasHighKerb(tags))
                        && !trail.contains("alpine")
                        && !trail.contains("mountain")
                        && !noWheels
                        && (!(steps || Measures.count(tags.get("step_count"), MAX_STEPS) != null) || hasRamp(tags));
            case DRIVE -> !steps && !noWheels && !Ground.isIndoors(tags);
        };
    }

    private static boolean hasRamp(Tags tags) {
        if (tags.has("ramp:wheelchair")) {
            return tags.is("ramp:wheelchair", "yes");
        }
        if (tags.affirms("conveying")) {
            // An escalator that takes a wheelchair is a flight of steps once it has stopped.
            return false;
        }
        // A groove for bicycles or prams is tagged ramp=yes too.
        boolean otherRamp =
                tags.affirms("ramp:bicycle") || tags.affirms("ramp:stroller") || tags.affirms("ramp:luggage");
        return tags.is("wheelchair", "yes") || (tags.is("ramp", "yes") && !otherRamp);
    }

    private static Level level(Tags tags) {
        if ((tags.affirms("tunnel") && !tags.is("tunnel", "building_passage")) || tags.is("location", "underground")) {
            return Level.TUNNEL;
        }
        // Corridors and platforms under the ground are seldom tagged as tunnels.
        if (isAnnex(tags) && tags.first("layer", "level").startsWith("-")) {
            return Level.TUNNEL;
        }
        return tags.affirms("bridge") ? Level.BRIDGE : Level.STREET;
    }

    private static Direction walkDirection(Tags tags) {
        if (tags.is("foot:backward", "no")) {
            return Direction.FORWARD;
        }
        if (tags.is("foot:forward", "no")) {
            return Direction.BACKWARD;
        }
        if (tags.has("oneway:foot")) {
            return direction(tags.get("oneway:foot"));
        }
        // An escalator may still be running. No vehicle takes steps, so there a plain oneway can mean only walkers.
        return switch (tags.get("conveying")) {
            case "forward" -> Direction.FORWARD;
            case "backward" -> Direction.BACKWARD;
            default -> tags.is("highway", "steps") ? direction(tags.get("oneway")) : Direction.BOTH;
        };
    }

    private static Direction driveDirection(Tags tags) {
        String oneway = tags.first("oneway:motorcar", "oneway:motor_vehicle", "oneway");
        boolean implied =
                tags.is("highway", "motorway") || tags.is("junction", "roundabout") || tags.is("junction", "circular");
        return oneway.isEmpty() && implied ? Direction.FORWARD : direction(oneway);
    }

    private static Direction direction(String oneway) {
        return switch (oneway) {
            case "yes", "true", "1" -> Direction.FORWARD;
            case "-1", "reverse" -> Direction.BACKWARD;
            default -> Direction.BOTH;
        };
    }
}
