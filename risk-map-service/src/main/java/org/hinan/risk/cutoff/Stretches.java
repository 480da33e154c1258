package org.hinan.risk.cutoff;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.hinan.network.graph.DisjointSets;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;

/**
 * The streets, split at every {@link Cut} into stretches that nothing can sever. A link with k cuts has k + 1, numbered
 * in a row. The junctions are numbered before them all, and before those comes {@link #SHELTER}.
 */
final class Stretches {

    /** Stands for every shelter at once. */
    static final int SHELTER = 0;

    /** Debris this near to a door, along its link, leaves the door open to both sides. */
    static final double DOOR_METRES = 2;

    private final Town town;
    private final List<List<Cut>> cuts = new ArrayList<>();
    private final int[] firstStretches;

    Stretches(Town town) {
        this.town = town;
        StreetNetwork network = town.graph().network();
        firstStretches = new int[network.linkCount() + 1];
        firstStretches[0] = 1 + network.nodeCount();
        for (int link = 0; link < network.linkCount(); link++) {
            cuts.add(town.graph().usable(link) ? Cut.along(town, link) : List.of());
            firstStretches[link + 1] = firstStretches[link] + cuts.get(link).size() + 1;
        }
    }

    List<Cut> cutsOn(int link) {
        return cuts.get(link);
    }

    /** The stretch that ends at a link's cut. The next number is the one that begins there. */
    int before(int link, int cut) {
        return firstStretches[link] + cut;
    }

    /** The stretches, joined wherever they meet at a junction with no barrier. */
    DisjointSets joinedAtJunctions() {
        StreetNetwork network = town.graph().network();
        Mode mode = town.graph().mode();
        DisjointSets sets = new DisjointSets(firstStretches[network.linkCount()]);
        for (int link = 0; link < network.linkCount(); link++) {
            if (!town.graph().usable(link)) {
                continue;
            }
            if (!network.link(link).stoppedAtFrom().contains(mode)) {
                sets.join(1 + network.fromNode(link), firstStretches[link]);
            }
            if (!network.link(link).stoppedAtTo().contains(mode)) {
                sets.join(1 + network.toNode(link), firstStretches[link + 1] - 1);
            }
        }
        return sets;
    }

    /**
     * The open stretches that a door gives on to. A door is widened by {@link #DOOR_METRES}, and as far as its own
     * building's debris, since otherwise centimetres would settle which side of the heap it is on. No widening crosses
     * into a closure or out of one.
     *
     * @param door a spot, or the part of a link that lies in a shelter's grounds
     * @param building the one that it belongs to, or {@link Outlines#NONE}
     */
    IntList at(Piece door, int building) {
        List<Cut> along = cuts.get(door.link());
        double low = door.low() - DOOR_METRES;
        double high = door.high() + DOOR_METRES;
        int first = 0;
        int last = 0;
        for (Cut cut : along) {
            first += cut.offset() < door.low() ? 1 : 0;
            last += cut.offset() < door.high() ? 1 : 0;
            if (cut.building() == building) {
                low = Math.min(low, cut.offset());
                high = Math.max(high, cut.offset());
            }
        }
        while (first > 0
                && along.get(first - 1).isDebris()
                && along.get(first - 1).offset() >= low) {
            first--;
        }
        while (last < along.size()
                && along.get(last).isDebris()
                && along.get(last).offset() <= high) {
            last++;
        }
        IntList open = new IntArrayList(last - first + 1);
        for (int stretch = first; stretch <= last; stretch++) {
            if (stretch == 0 || along.get(stretch - 1).building() != Cut.CLOSED_FROM) {
                open.add(before(door.link(), stretch));
            }
        }
        return open;
    }
}
