package org.hinan.network.scenario;

/** What damage does to a road. */
public enum Effect {
    /** Nobody passes. */
    CLOSED,
    /** Walkers pass as usual, and driving takes twice as long. */
    ONE_LANE
}
