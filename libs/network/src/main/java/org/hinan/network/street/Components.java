package org.hinan.network.street;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Groups links that are joined to one another, whatever their direction. */
final class Components {

    private final int[] ofLink;
    private final double[] metres;
    private final double mostMetres;

    /** Groups the links that pass a test. {@code fromNodes} and {@code toNodes} give each link's ends. */
    Components(StreetNetwork network, int[] fromNodes, int[] toNodes, int nodeCount, IntPredicate included) {
        UnionFind<Integer> nodes =
                new UnionFind<>(IntStream.range(0, nodeCount).boxed().collect(Collectors.toSet()));
        int[] links = IntStream.range(0, network.linkCount()).filter(included).toArray();
        for (int link : links) {
            nodes.union(fromNodes[link], toNodes[link]);
        }
        ofLink = new int[network.linkCount()];
        Arrays.fill(ofLink, -1);
        metres = new double[nodeCount];
        for (int link : links) {
            ofLink[link] = nodes.find(fromNodes[link]);
            metres[ofLink[link]] += network.length(link);
        }
        mostMetres = Arrays.stream(metres).max().orElse(0);
    }

    /** The component of a link, or -1 for one that was left out. */
    int of(int link) {
        return ofLink[link];
    }

    /** The total length of the largest component. */
    double mostMetres() {
        return mostMetres;
    }

    /** The total length of the links in a component. */
    double metres(int component) {
        return metres[component];
    }
}
