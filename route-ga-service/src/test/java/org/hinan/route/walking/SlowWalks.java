package org.hinan.route.walking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.walk.WalkGraph;
import org.hinan.route.search.Trade;

/** Lists every walk that repeats no junction, straight from the links, with no graph and no bounds. */
record SlowWalks(WalkGraph streets, List<Spot> goals) {
    record Totals(double length, double risk) implements Trade {}

    List<Totals> from(Spot start) {
        List<Totals> walks = new ArrayList<>();
        follow(start, new Totals(0, 0), new BitSet(), walks);
        return walks;
    }

    static List<Totals> front(List<Totals> walks, double maxLength) {
        List<Totals> front = new ArrayList<>();
        for (Totals walk : walks.stream()
                .sorted(Comparator.comparingLong((Totals walk) -> Math.round(walk.length() * 1e6))
                        .thenComparingDouble(Totals::risk))
                .toList()) {
            if (walk.fits(maxLength)
                    && (front.isEmpty()
                            || walk.risk() < front.get(front.size() - 1).risk())) {
                front.add(walk);
            }
        }
        return front;
    }

    private void follow(Spot at, Totals soFar, BitSet passed, List<Totals> walks) {
        StreetNetwork network = streets.network();
        for (Spot goal : goals) {
            Piece piece = new Piece(at.link(), at.offset(), goal.offset());
            if (goal.link() == at.link() && streets.isOpen(piece)) {
                walks.add(plus(soFar, piece));
            }
        }
        for (boolean forward : new boolean[] {true, false}) {
            Piece piece = new Piece(at.link(), at.offset(), forward ? network.length(at.link()) : 0);
            int node = forward ? network.toNode(at.link()) : network.fromNode(at.link());
            if (passed.get(node) || !streets.isOpen(piece)) {
                continue;
            }
            passed.set(node);
            for (int link = 0; link < network.linkCount(); link++) {
                if (network.fromNode(link) == node || network.toNode(link) == node) {
                    double offset = network.fromNode(link) == node ? 0 : network.length(link);
                    follow(new Spot(link, offset), plus(soFar, piece), passed, walks);
                }
            }
            passed.clear(node);
        }
    }

    private Totals plus(Totals soFar, Piece piece) {
        return new Totals(soFar.length() + piece.length(), soFar.risk() + streets.riskOf(piece));
    }
}
