package org.hinan.network.town;

/** Something about a road that its class and level do not say, and that matters to someone on foot. */
public enum Trait {
    /** Goes through water, or over stepping stones. */
    FORD,
    /** Lies under water at high tide. */
    TIDAL,
    /** Runs inside a building, which may be shut or unsafe. */
    INDOOR,
    /** An escalator or a moving walkway. Against its direction it is a last resort. */
    ESCALATOR,
    /** A roadway whose walkers are meant to use the pavement that is mapped beside it. */
    CARRIAGEWAY,
    /** Ground so broken that no wheels pass. */
    BROKEN,
    /** Too steep to take a wheelchair on safely. */
    STEEP,
    /** Loose or bumpy under a wheelchair. */
    ROUGH,
    /** Shut at some hours, or holding a gate that is. */
    HOURS,
    /** A pavement that is mapped apart from its street. */
    SIDEWALK,
    /** A way over a street, from one pavement to another. */
    CROSSING;

    /** Whether a mode takes a road with this trait, in either direction, only when there is no other way. */
    public boolean isLastResortFor(Mode mode) {
        return switch (this) {
            case FORD, TIDAL, INDOOR, CARRIAGEWAY, BROKEN -> mode != Mode.DRIVE;
            case STEEP, ROUGH -> mode == Mode.WHEELCHAIR;
            case ESCALATOR, HOURS, SIDEWALK, CROSSING -> false;
        };
    }
}
