package org.hinan.risk.cutoff;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.graph.DisjointSets;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.ShelterEntrances;

/**
 * What is left to chance. An edge is a place where one building can block a link, and a node is all the street that
 * stays joined whatever falls. Node {@link Stretches#SHELTER} holds every shelter. Streets that reach no shelter even
 * with no debris are left out.
 */
final class DebrisGraph {

    private static final int LEFT_OUT = -1;

    /** Parallel arrays by edge. The edges of one building follow one another. */
    final int[] tails;

    final int[] heads;
    final int[] buildings;
    final double[] probabilities;

    private final Stretches stretches;
    private final int[] nodeOfStretch;
    private int nodeCount = 1;

    private record Edge(int tail, int head, Cut cut) {}

    DebrisGraph(Town town, Outlines footprints) {
        stretches = new Stretches(town);
        DisjointSets sets = stretches.joinedAtJunctions();
        joinShelters(town.shelters(), footprints, sets);
        int[] alwaysJoined = sets.roots().clone();
        List<Edge> edges = edgesOf(town.graph().network().linkCount());
        edges.forEach(edge -> sets.join(edge.tail(), edge.head()));
        nodeOfStretch = numberNodes(alwaysJoined, sets.roots());
        edges.removeIf(edge -> nodeOfStretch[edge.tail()] == nodeOfStretch[edge.head()]);
        edges.sort(Comparator.comparingInt(edge -> edge.cut().building()));
        tails = edges.stream().mapToInt(edge -> nodeOfStretch[edge.tail()]).toArray();
        heads = edges.stream().mapToInt(edge -> nodeOfStretch[edge.head()]).toArray();
        buildings = edges.stream().mapToInt(edge -> edge.cut().building()).toArray();
        probabilities =
                edges.stream().mapToDouble(edge -> edge.cut().probability()).toArray();
    }

    private void joinShelters(ShelterEntrances shelters, Outlines footprints, DisjointSets sets) {
        for (int shelter = 0; shelter < shelters.shelters().size(); shelter++) {
            int building = footprints.at(shelters.shelters().get(shelter).position());
            for (Piece entrance : shelters.destinations().get(shelter).pieces()) {
                for (int stretch : stretches.at(entrance, building)) {
                    sets.join(Stretches.SHELTER, stretch);
                }
            }
        }
    }

    private List<Edge> edgesOf(int linkCount) {
        List<Edge> edges = new ArrayList<>();
        for (int link = 0; link < linkCount; link++) {
            List<Cut> cuts = stretches.cutsOn(link);
            for (int cut = 0; cut < cuts.size(); cut++) {
                if (cuts.get(cut).isDebris()) {
                    int before = stretches.before(link, cut);
                    edges.add(new Edge(before, before + 1, cuts.get(cut)));
                }
            }
        }
        return edges;
    }

    private int[] numberNodes(int[] alwaysJoined, int[] joinedWithNoDebris) {
        int[] nodes = new int[alwaysJoined.length];
        Arrays.fill(nodes, 1, nodes.length, LEFT_OUT);
        for (int stretch = 1; stretch < nodes.length; stretch++) {
            if (joinedWithNoDebris[stretch] == Stretches.SHELTER) {
                nodes[stretch] = alwaysJoined[stretch] == stretch ? nodeCount++ : nodes[alwaysJoined[stretch]];
            }
        }
        return nodes;
    }

    int nodeCount() {
        return nodeCount;
    }

    /** The nodes that a door gives on to. There are none if it is cut off even with no debris. */
    IntList nodesAt(Piece door, int building) {
        IntList nodes = new IntArrayList(2);
        for (int stretch : stretches.at(door, building)) {
            if (nodeOfStretch[stretch] == Stretches.SHELTER) {
                return IntList.of(Stretches.SHELTER);
            }
            if (nodeOfStretch[stretch] != LEFT_OUT) {
                nodes.add(nodeOfStretch[stretch]);
            }
        }
        return nodes;
    }
}
