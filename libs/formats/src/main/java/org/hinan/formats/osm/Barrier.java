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
        return tags.affirms("barrier") || tags.is("locked", "yes");
    }

    /** Who may pass a node that {@link #isTagged}. The most specific tag wins. */
    static Access access(Tags tags, Mode mode) {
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
            // Being let in does not help someone who has no key.
            return locked && specific == Access.PRIVATE ? Access.NO : specific;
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
            case "wall", "fence", "hedge", "retaining_wall", "city_wall", "wire_fence", "ditch", "yes" -> WALL;
            case "stile", "turnstile", "full-height_turnstile", "kissing_gate", "horse_stile" -> STILE;
            case "motorcycle_barrier", "log", "debris", "step", "guard_rail", "handrail" -> STILE;
            case "lift_gate", "swing_gate", "height_restrictor", "toll_booth", "cattle_grid", "kerb" -> BOOM;
            case "", "gate", "sliding_gate", "hampshire_gate", "bump_gate", "door", "entrance" -> GATE;
            case "border_control", "sally_port", "wicket_gate" -> GATE;
            default -> BOLLARD;
        };
    }
}
