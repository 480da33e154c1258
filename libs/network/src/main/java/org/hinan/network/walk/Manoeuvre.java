package org.hinan.network.walk;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Signposts;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a walker must do at a junction, judged against the other ways that leave it.
 *
 * @param piece the index of the piece that starts there
 * @param keep which to take of some ways that go in much the same direction
 */
record Manoeuvre(int piece, Step.Turn turn, Keep keep) {

    private static final double SLIGHT_DEGREES = 25;
    private static final double TURN_DEGREES = 55;
    private static final double BACK_DEGREES = 160;

    /** Two ways that part by less than this are a fork. */
    private static final double FORK_DEGREES = 40;

    /** A way is plainly the one that goes on if every other turns this much more. */
    private static final double PLAINLY_DEGREES = 20;

    /** The arms of a fork may start side by side, so which is the left one is judged this far along them. */
    private static final double FORK_METRES = 25;

    /** A bend with no choice is judged over this much on each side, so that a jog in a pavement is not one. */
    private static final double BEND_METRES = 15;

    /** An arm of a fork. */
    enum Keep {
        NO_FORK,
        LEFT,
        MIDDLE,
        RIGHT
    }

    /** What to do where a piece of a walk begins, or null if anyone would go that way untold. */
    static @Nullable Manoeuvre at(StreetNetwork network, List<Piece> pieces, int index, boolean sameWay) {
        Signposts signs = network.signposts();
        Piece before = pieces.get(index - 1);
        Piece after = pieces.get(index);
        if (before.link() == after.link() && before.to() == after.from()) {
            return before.forward() == after.forward() ? null : new Manoeuvre(index, Step.Turn.BACK, Keep.NO_FORK);
        }
        double arriving = signs.lastHeading(before);
        double ours = clockwise(arriving, signs.heading(after));
        double straightestOther = Double.POSITIVE_INFINITY;
        boolean fork = false;
        Piece[] branches =
                signs.branchesAt(after.forward() ? network.fromNode(after.link()) : network.toNode(after.link()));
        for (Piece other : branches) {
            if (isChoice(network, other, before, after)) {
                double theirs = clockwise(arriving, signs.heading(other));
                straightestOther = Math.min(straightestOther, Math.abs(theirs));
                fork |= isFork(ours, theirs);
            }
        }
        if (fork) {
            Keep keep = Keep.NO_FORK;
            for (Piece other : branches) {
                if (isChoice(network, other, before, after) && isArm(ours, clockwise(arriving, signs.heading(other)))) {
                    keep = beside(keep, isLeftOf(signs, after, other));
                }
            }
            return new Manoeuvre(index, Math.abs(ours) < SLIGHT_DEGREES ? turnOf(keep) : turnOf(ours), keep);
        }
        if (Double.isInfinite(straightestOther)) {
            double bend = bend(network, pieces, index, ours);
            return Math.abs(bend) < TURN_DEGREES ? null : new Manoeuvre(index, turnOf(bend), Keep.NO_FORK);
        }
        boolean goesOn = sameWay && Math.abs(ours) < TURN_DEGREES && straightestOther > Math.abs(ours) + FORK_DEGREES;
        return goesOn || Math.abs(ours) < SLIGHT_DEGREES ? null : new Manoeuvre(index, turnOf(ours), Keep.NO_FORK);
    }

    /** Whether a branch is neither the way come nor the way to go, and looks like a way that one might take. */
    private static boolean isChoice(StreetNetwork network, Piece branch, Piece before, Piece after) {
        boolean come = branch.link() == before.link() && branch.forward() != before.forward();
        boolean going = branch.link() == after.link() && branch.forward() == after.forward();
        return !come && !going && network.link(branch.link()).road().allows(Mode.WALK);
    }

    /** Whether the word for our turn, or silence, could be taken to mean another way. */
    private static boolean isFork(double ours, double theirs) {
        if (Math.abs(ours) >= BACK_DEGREES) {
            return false;
        }
        boolean alike = Math.abs(ours) < TURN_DEGREES
                ? Math.abs(theirs) < TURN_DEGREES && Math.abs(Math.abs(theirs) - Math.abs(ours)) < PLAINLY_DEGREES
                : turnOf(ours) == turnOf(theirs);
        return alike || Math.abs(ours - theirs) < FORK_DEGREES;
    }

    /** Once there is a fork, every way ahead counts as one of its arms, or for a turning, every way to that side. */
    private static boolean isArm(double ours, double theirs) {
        boolean ahead = Math.max(Math.abs(ours), Math.abs(theirs)) < TURN_DEGREES;
        boolean aside = ours * theirs > 0 && Math.min(Math.abs(ours), Math.abs(theirs)) >= SLIGHT_DEGREES;
        return ahead || aside || isFork(ours, theirs);
    }

    private static boolean isLeftOf(Signposts signs, Piece ours, Piece other) {
        Piece whole = new Piece(ours.link(), ours.from(), ours.forward() ? Double.MAX_VALUE : 0);
        return clockwise(signs.heading(whole, FORK_METRES), signs.heading(other, FORK_METRES)) > 0;
    }

    private static Keep beside(Keep soFar, boolean leftOfAnother) {
        Keep side = leftOfAnother ? Keep.LEFT : Keep.RIGHT;
        return soFar == Keep.NO_FORK || soFar == side ? side : Keep.MIDDLE;
    }

    /** The lesser of a turn at a node, and the turn between the stretches on either side of it. */
    private static double bend(StreetNetwork network, List<Piece> pieces, int index, double atNode) {
        if (Math.abs(atNode) < TURN_DEGREES) {
            return atNode;
        }
        Coordinate node = network.shape(pieces.get(index).link())
                .pointAt(pieces.get(index).from());
        double wide = clockwise(
                Signposts.bearing(pointAway(network, pieces, index - 1, -1), node),
                Signposts.bearing(node, pointAway(network, pieces, index, 1)));
        return Math.abs(wide) < Math.abs(atNode) ? wide : atNode;
    }

    /** The point of a walk that lies {@link #BEND_METRES} on from the start of a piece, or back from its end. */
    private static Coordinate pointAway(StreetNetwork network, List<Piece> pieces, int first, int direction) {
        int index = first;
        double left = BEND_METRES;
        while (left > pieces.get(index).length() && index + direction >= 0 && index + direction < pieces.size()) {
            left -= pieces.get(index).length();
            index += direction;
        }
        Piece piece = pieces.get(index);
        double span = Math.min(left, piece.length()) * (piece.forward() ? 1 : -1);
        return network.shape(piece.link()).pointAt(direction > 0 ? piece.from() + span : piece.to() - span);
    }

    /** The turn from one heading to another, from -180 to 180 degrees. */
    private static double clockwise(double from, double to) {
        return to - from - 360 * Math.rint((to - from) / 360);
    }

    private static Step.Turn turnOf(Keep keep) {
        return switch (keep) {
            case LEFT -> Step.Turn.SLIGHT_LEFT;
            case RIGHT -> Step.Turn.SLIGHT_RIGHT;
            case MIDDLE, NO_FORK -> Step.Turn.STRAIGHT;
        };
    }

    private static Step.Turn turnOf(double clockwise) {
        double degrees = Math.abs(clockwise);
        if (degrees < TURN_DEGREES) {
            return clockwise > 0 ? Step.Turn.SLIGHT_RIGHT : Step.Turn.SLIGHT_LEFT;
        }
        if (degrees < BACK_DEGREES) {
            return clockwise > 0 ? Step.Turn.RIGHT : Step.Turn.LEFT;
        }
        return Step.Turn.BACK;
    }

    /** The manoeuvre as a clause in lower case, or in Japanese as one that another follows. Not for a departure. */
    String in(Language language) {
        if (keep != Keep.NO_FORK) {
            return turn == turnOf(keep) ? ahead(language) : aside(language);
        }
        return switch (turn) {
            case DEPART, STRAIGHT, ARRIVE -> language.pick("go straight on", "直進して");
            case SLIGHT_LEFT -> language.pick("bear left", "斜め左へ曲がり");
            case LEFT -> language.pick("turn left", "左へ曲がり");
            case SLIGHT_RIGHT -> language.pick("bear right", "斜め右へ曲がり");
            case RIGHT -> language.pick("turn right", "右へ曲がり");
            case BACK -> language.pick("turn back", "折り返して");
        };
    }

    /** An arm of a fork that lies ahead. */
    private String ahead(Language language) {
        return switch (keep) {
            case LEFT -> language.pick("keep left", "分かれ道を左へ進み");
            case RIGHT -> language.pick("keep right", "分かれ道を右へ進み");
            case MIDDLE, NO_FORK -> language.pick("take the middle way", "分かれ道の真ん中を進み");
        };
    }

    /** One of several turnings on the same side. */
    private String aside(Language language) {
        boolean left = turn == Step.Turn.LEFT || turn == Step.Turn.SLIGHT_LEFT;
        String side = left ? language.pick("left", "左") : language.pick("right", "右");
        if (keep == Keep.MIDDLE) {
            return language.pick("take the middle way, to the " + side, side + "寄りの真ん中の道へ進み");
        }
        return (keep == Keep.LEFT) == left
                ? language.pick("take the sharper " + side + " turn", side + "の手前側の道へ曲がり")
                : language.pick("take the gentler " + side + " turn", side + "の奥側の道へ曲がり");
    }
}
