package org.hinan.restoration.request;

/** A way to search for a schedule. */
public enum RestorationMethod {
    BEST,
    GA,
    MONTE_CARLO,
    EXACT
}
