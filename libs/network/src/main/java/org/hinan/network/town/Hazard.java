package org.hinan.network.town;

/** What a shelter can be fit for. */
public enum Hazard {
    EARTHQUAKE,
    FIRE,
    FLOOD,
    INLAND_FLOOD,
    LANDSLIDE,
    STORM_SURGE,
    TSUNAMI,
    VOLCANO
}
