package org.hinan.restoration.model;

/** What a site does to its link until it is repaired. */
public enum Effect {
    /** Nobody can pass. */
    CLOSED,
    /** Driving takes twice as long. */
    ONE_LANE
}
