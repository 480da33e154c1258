package org.hinan.formats.osm;

import java.util.Objects;
import java.util.Set;
import org.hinan.network.town.Mode;

/** What stands on a node, by who gets past it when no tag says more. */
enum Barrier {
    /** Stops everyone, unless an access tag says that there is a way through. */
    WALL,
    /** Can be climbed or squeezed through. */
    STILE,
    /** Stops vehicles. */
    BOLLARD,
    /** Opens for vehicles, and walkers go round it. */
    BOOM,
    /** Opens for everyone. */
    GATE;

    /** Nodes of these kinds are often put on a road, though their tags speak of a place beside it. */
    private static final String[] PLACES = {
        "amenity", "shop", "tourism", "leisure", "office", "public_transport", "information"
    };

    private static final Set<String> STOPS = Set.of("tram_stop", "stop", "station", "halt", "platform");

    /** Whether a node may stop someone. */
    static boolean isTagged(Tags tags) {
        if (isBuilt(tags) || Ground.isWrecked(tags) || Ground.isBuried(tags)) {
            return true;
        }
        boolean forbidden = Access.general(tags) == Access.NO
                || tags.is("access", "private")
                || tags.is("foot", "private")
                || Access.specific(tags, Mode.WALK) == Access.NO
                || Access.specific(tags, Mode.DRIVE) == Access.NO;
        return (forbidden || Ground.stopsWheelchairs(tags) || Ground.hasHighKerb(tags)) && !standsBeside(tags);
    }

    private static boolean isBuilt(Tags tags) {
        return tags.affirms("barrier") || tags.is("locked", "yes") || isLift(tags);
    }

    /** Whether a node is a shop, a bus stop or the like, whose tags say nothing of the road that it lies on. */
    static boolean standsBeside(Tags tags) {
        return !tags.first(PLACES).isEmpty() || tags.is("highway", "bus_stop") || STOPS.contains(tags.get("railway"));
    }

    /** Whether a node's tags bind only those who cross the street there. Its kerbs are beside the street, not across it. */
    static boolean bindsOnlyPaths(Tags tags) {
        return (tags.is("highway", "crossing") || tags.is("highway", "traffic_signals"))
                && (!tags.affirms("barrier") || tags.is("barrier", "kerb"));
    }

    /** A lift joins ways on different floors, and an earthquake stops it. */
    private static boolean isLift(Tags tags) {
        return tags.is("highway", "elevator");
    }

    /** Who may pass a node that {@link #isTagged}. The most specific tag wins. */
    static Access access(Tags tags, Mode mode) {
        if (isLift(tags) || Ground.isWrecked(tags)) {
            return Access.NO;
        }
        if (Ground.isBuried(tags)) {
            return mode == Mode.WALK && Access.specific(tags, mode) == Access.OPEN ? Access.OPEN : Access.NO;
        }
        Barrier barrier = of(tags.get("barrier"));
        if (mode == Mode.WHEELCHAIR) {
            boolean stile = barrier == STILE && !tags.is("wheelchair", "yes");
            if (stile || Ground.stopsWheelchairs(tags) || Ground.hasHighKerb(tags)) {
                return Access.NO;
            }
        }
        Access specific = Access.specific(tags, mode);
        boolean locked = tags.is("locked", "yes") && (mode == Mode.DRIVE || !barrier.leavesGap());
        if (specific != null) {
            // Being let in does not help someone who has no key. A crew may have one, where it is let in as of right.
            return locked && (mode != Mode.DRIVE || specific == Access.PRIVATE) ? Access.NO : specific;
        }
        boolean solid = barrier == WALL && Access.general(tags) != Access.OPEN;
        if (locked || solid || (mode == Mode.DRIVE && (barrier == STILE || barrier == BOLLARD))) {
            return Access.NO;
        }
        Access general = Objects.requireNonNullElse(Access.general(tags), Access.OPEN);
        return general == Access.PRIVATE && mode != Mode.DRIVE && barrier.leavesGap() ? Access.OPEN : general;
    }

    private boolean leavesGap() {
        return this == BOLLARD || this == BOOM;
    }

    private static Barrier of(String value) {
        return switch (value) {
            case "stile", "turnstile", "full-height_turnstile", "kissing_gate", "horse_stile" -> STILE;
            case "motorcycle_barrier", "log", "step", "guard_rail", "handrail", "cable_barrier" -> STILE;
            case "lift_gate", "swing_gate", "height_restrictor", "toll_booth", "cattle_grid", "kerb" -> BOOM;
            case "", "no", "gate", "sliding_gate", "hampshire_gate", "bump_gate", "door", "entrance" -> GATE;
            case "border_control", "sally_port", "wicket_gate", "coupure", "checkpoint" -> GATE;
            case "bollard", "block", "chain", "rope", "bar", "planter", "jersey_barrier", "cycle_barrier" -> BOLLARD;
            case "bus_trap", "sump_buster", "tank_trap", "spikes", "tyres", "wedge", "sliding_beam" -> BOLLARD;
            // Walls, fences, hedges and ditches. In OpenStreetMap, a barrier with no rule of its own implies access=no.
            default -> WALL;
        };
    }
}
