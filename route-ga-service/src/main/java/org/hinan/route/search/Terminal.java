package org.hinan.route.search;

/** A way onto or off the graph, with the length and risk of the part-link already walked or still to walk. */
public record Terminal(int node, double length, double risk) {

    /** The node itself, with nothing to walk. */
    public static Terminal at(int node) {
        return new Terminal(node, 0, 0);
    }
}
