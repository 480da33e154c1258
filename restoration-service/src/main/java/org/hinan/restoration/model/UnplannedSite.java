package org.hinan.restoration.model;

/** A site that no schedule can include. It stays damaged throughout. */
public record UnplannedSite(int site, Reason reason) {

    /** Why a site is left out. */
    public enum Reason {
        /** No crew has repair days for it. */
        NO_CREW_CAN_REPAIR,
        /** The crews that could repair it cannot drive there, even once every other possible repair is done. */
        NO_CREW_CAN_REACH
    }
}
