package org.hinan.restoration.api;

/** A way to search for a schedule. */
enum RestorationMethod {
    BEST,
    GA,
    MONTE_CARLO,

    /** Known by name, so that asking for it gets a plain refusal. */
    EXACT
}
