package org.hinan.network.town;

/** What holds a building up. */
public enum Structure {
    WOOD,
    NON_WOOD
}
