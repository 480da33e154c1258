package org.hinan.restoration.request;

/** How far a repair has come. */
public enum RepairStatus {
    DONE,
    UNDER_WAY,
    PLANNED
}
