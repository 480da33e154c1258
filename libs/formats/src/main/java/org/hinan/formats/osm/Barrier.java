package org.hinan.formats.osm;

import java.util.Objects;
import org.hinan.network.town.Mode;

/** What stands on a node, by who gets past it when no tag says more. */
enum Barrier {
    /** Stops everyone. */
    WALL,
    /** Can be climbed or squeezed through. */
    STILE,
    /** Stops vehicles. */
    BOLLARD,
    /** Opens for vehicles, and walkers go round it. */
    BOOM,
    /** Opens for everyone. */
    GATE;

    static boolean isTagged(Tags tags) {
        // On a crossing, the kerb is beside the street and not across it.
        boolean kerb = tags.is("kerb", "raised") && !tags.has("highway");
        return tags.affirms("barrier") || tags.is("locked", "yes") || kerb || isLift(tags);
    }

    /** A lift joins ways on different floors, and an earthquake stops it. */
    private static boolean isLift(Tags tags) {
        return tags.is("highway", "elevator");
    }

    /** Who may pass a node that {@link #isTagged}. The most specific tag wins. */
    static Access access(Tags tags, Mode mode) {
        if (isLift(tags)) {
            return Access.NO;
        }
        Barrier barrier = of(tags.get("barrier"));
        if (mode == Mode.WHEELCHAIR) {
            boolean obstacle = barrier == STILE || tags.is("kerb", "raised");
            if (tags.is("wheelchair", "no") || (obstacle && !tags.is("wheelchair", "yes"))) {
                return Access.NO;
            }
        }
        Access specific = Access.specific(tags, mode);
        boolean locked = tags.is("locked", "yes") && (mode == Mode.DRIVE || !barrier.leavesGap());
        if (specific != null) {
            // Being let in does not help someone who has no key. A crew may have one, where it is let in as of right.
            return locked && (mode != Mode.DRIVE || specific == Access.PRIVATE) ? Access.NO : specific;
        }
        if (locked || barrier == WALL || (mode == Mode.DRIVE && (barrier == STILE || barrier == BOLLARD))) {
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
            case "motorcycle_barrier", "log", "debris", "step", "guard_rail", "handrail", "cable_barrier" -> STILE;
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
