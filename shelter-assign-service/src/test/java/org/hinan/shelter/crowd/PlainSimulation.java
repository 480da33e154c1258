package org.hinan.shelter.crowd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.street.Piece;

/** The slow twin of {@link Simulation}: it counts every link anew each second, and runs until nobody walks. */
final class PlainSimulation {
    final int[] shelterOf;
    final double[] seconds;

    private final List<Walker> everyone = new ArrayList<>();
    private final Crowd crowd;

    private static final class Walker {
        final BitSet tried = new BitSet();
        int party;
        Way way;
        int piece;
        double walked;
        double arrival;
    }

    PlainSimulation(Crowd crowd, int[] capacities, Strategy strategy, SpeedModel model) {
        this.crowd = crowd;
        shelterOf = new int[crowd.parties()];
        seconds = new double[crowd.parties()];
        int[] room = capacities.clone();
        for (int party = 0; party < crowd.parties(); party++) {
            Walker walker = new Walker();
            walker.party = party;
            walker.way = strategy.first(party);
            everyone.add(walker);
            shelterOf[party] = Outcome.STRANDED;
        }
        for (int second = 0; !walking().isEmpty(); second++) {
            for (Walker walker : step(second, model)) {
                int shelter = walker.way.shelter();
                if (room[shelter] >= crowd.sizes()[walker.party]) {
                    room[shelter] -= crowd.sizes()[walker.party];
                    shelterOf[walker.party] = shelter;
                    seconds[walker.party] = walker.arrival + walker.way.offRoad() / crowd.speeds()[walker.party];
                    walker.way = null;
                } else {
                    walker.tried.set(shelter);
                    walker.way = strategy.next(walker.party, walker.way.end(), walker.tried);
                    walker.piece = 0;
                }
            }
        }
    }

    long turnedAway() {
        return everyone.stream()
                .filter(walker -> !walker.tried.isEmpty())
                .mapToLong(walker -> crowd.sizes()[walker.party])
                .sum();
    }

    private List<Walker> walking() {
        return everyone.stream().filter(walker -> walker.way != null).toList();
    }

    /** Moves everyone, and returns those who arrive, earliest first. */
    private List<Walker> step(int second, SpeedModel model) {
        int[] persons = new int[crowd.ground().linkCount()];
        walking()
                .forEach(
                        walker -> persons[walker.way.pieces().get(walker.piece).link()] += crowd.sizes()[walker.party]);
        List<Walker> arriving = new ArrayList<>();
        for (Walker walker : walking()) {
            double time = 0;
            for (; walker.piece < walker.way.pieces().size(); walker.piece++) {
                Piece piece = walker.way.pieces().get(walker.piece);
                double speed = model.speed(
                        crowd.speeds()[walker.party],
                        persons[piece.link()] / crowd.ground().squareMetres(piece.link()));
                double needed = (piece.length() - walker.walked) / speed;
                if (time + needed > 1) {
                    walker.walked += speed * (1 - time);
                    break;
                }
                time += needed;
                walker.walked = 0;
            }
            if (walker.piece == walker.way.pieces().size()) {
                walker.arrival = second + time;
                arriving.add(walker);
            }
        }
        arriving.sort(Comparator.comparingDouble(walker -> walker.arrival));
        return arriving;
    }
}
