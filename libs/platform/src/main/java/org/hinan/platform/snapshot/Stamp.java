package org.hinan.platform.snapshot;

/** The revisions of everything in a snapshot. Equal stamps mean equal snapshots. */
record Stamp(long roads, long network, long risk, long scenario, long shelters) {}
