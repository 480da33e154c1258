package org.hinan.route.search;

/**
 * When two totals count as equal: within one part in 10<sup>10</sup>. Adding n terms in another order moves a sum by
 * at most n parts in 10<sup>16</sup>, so this covers routes of several hundred thousand arcs. On a walk of 10 km it is
 * a micrometre. Being relative, it works in any unit.
 */
public final class Rounding {

    public static final double TOLERANCE = 1e-10;

    private Rounding() {}

    /** The greatest total that counts as equal to this one. It is finite, so a closed arc never fits under it. */
    public static double above(double total) {
        return Math.min(total * (1 + TOLERANCE), Double.MAX_VALUE);
    }

    /** The least total that counts as equal to this one. */
    public static double below(double total) {
        return total * (1 - TOLERANCE);
    }
}
