package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;

/**
 * A walk cut into the parts that each get one step. A part begins at a manoeuvre, or where a way worth naming does. One that
 * would be too short to read while walking it takes in the next, whose manoeuvre is then told with its own.
 */
final class Outline {

    /** A part shorter than this is walked before its sentence has been read. */
    private static final double TINY_METRES = 10;

    /** Straight on, a way with nothing to know it by is worth a step only if it is this long. */
    private static final double PLAIN_METRES = 40;

    /** More than these in one sentence cannot be kept in mind. */
    private static final int MOST_MANOEUVRES = 3;

    private final List<Piece> pieces;
    private final Way[] ways;

    /** The metres walked before each piece, and at the end. */
    private final double[] offsets;

    private final List<Manoeuvre> manoeuvres = new ArrayList<>();

    /**
     * The pieces of one step.
     *
     * @param manoeuvres the first is at its start, and each other one just after the one before
     * @param end one past its last piece
     * @param way what most of it is called, after its last manoeuvre
     */
    record Part(List<Manoeuvre> manoeuvres, int end, Way way) {

        int first() {
            return manoeuvres.get(0).piece();
        }

        /** The piece after its last manoeuvre. */
        int main() {
            return manoeuvres.get(manoeuvres.size() - 1).piece();
        }
    }

    Outline(StreetNetwork network, List<Piece> pieces, Language language) {
        this.pieces = pieces;
        ways = new Way[pieces.size()];
        offsets = new double[pieces.size() + 1];
        for (int index = 0; index < ways.length; index++) {
            ways[index] = Way.of(network, pieces.get(index).link(), language);
            offsets[index + 1] = offsets[index] + pieces.get(index).length();
        }
        manoeuvres.add(new Manoeuvre(0, Step.Turn.DEPART, Manoeuvre.Keep.NO_FORK));
        for (int index = 1; index < ways.length; index++) {
            Way before = ways[index - 1];
            boolean same = before.isSameAs(ways[index]) || (before.isPlain() && ways[index].isPlain());
            Manoeuvre manoeuvre = Manoeuvre.at(network, pieces, index, same);
            if (manoeuvre != null) {
                manoeuvres.add(manoeuvre);
            }
        }
    }

    double metres(int firstPiece, int endPiece) {
        return offsets[endPiece] - offsets[firstPiece];
    }

    List<Part> parts() {
        List<Manoeuvre> all = new ArrayList<>();
        for (int index = 0; index < manoeuvres.size(); index++) {
            all.add(manoeuvres.get(index));
            addChangesOfWay(manoeuvres.get(index).piece(), endOf(manoeuvres, index), all);
        }
        List<Part> parts = new ArrayList<>();
        int first = 0;
        for (int index = 0; index < all.size(); index++) {
            int start = all.get(index).piece();
            int end = endOf(all, index);
            boolean takesInNext =
                    metres(start, end) < TINY_METRES && index + 1 < all.size() && index + 1 - first < MOST_MANOEUVRES;
            if (!takesInNext) {
                parts.add(new Part(all.subList(first, index + 1), end, mainWay(start, end)));
                first = index + 1;
            }
        }
        return parts;
    }

    private int endOf(List<Manoeuvre> list, int index) {
        return index + 1 < list.size() ? list.get(index + 1).piece() : pieces.size();
    }

    /** Between two manoeuvres, marks where each way that is long enough to name begins, but for the first. */
    private void addChangesOfWay(int first, int end, List<Manoeuvre> all) {
        Way told = null;
        int start = first;
        while (start < end) {
            Way way = ways[start];
            int stop = start + 1;
            while (stop < end && ways[stop].isSameAs(way)) {
                stop++;
            }
            if (metres(start, stop) >= (way.isPlain() ? PLAIN_METRES : TINY_METRES)) {
                if (told != null && !told.isSameAs(way) && !(told.isPlain() && way.isPlain())) {
                    all.add(new Manoeuvre(start, Step.Turn.STRAIGHT, Manoeuvre.Keep.NO_FORK));
                }
                told = way;
            } else if (told == null && metres(first, stop) >= PLAIN_METRES) {
                told = way;
            }
            start = stop;
        }
    }

    /** The way that has the most metres of some pieces. One with something to know it by counts double. */
    private Way mainWay(int first, int end) {
        Way best = ways[first];
        double most = 0;
        for (int index = first; index < end; index++) {
            if (index == first || !ways[index].equals(ways[index - 1])) {
                double metres = metresOf(ways[index], index, end) * (ways[index].isPlain() ? 1 : 2);
                best = metres > most ? ways[index] : best;
                most = Math.max(most, metres);
            }
        }
        return best;
    }

    private double metresOf(Way way, int first, int end) {
        double metres = 0;
        for (int index = first; index < end; index++) {
            metres += ways[index].equals(way) ? metres(index, index + 1) : 0;
        }
        return metres;
    }
}
