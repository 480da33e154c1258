package org.hinan.formats.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;

/**
 * Removes a piece of road that lies exactly on another and adds nothing to it, as where a square's edge is drawn along a
 * street. Left in, it would be a way round any closure of its twin.
 */
public final class Overlaps {

    private record Ends(long low, long high, Level level) {}

    private Overlaps() {}

    /** Takes pieces that are cut at every shared node, so that those which overlap have two nodes each. */
    public static List<Stretch> remove(List<Stretch> pieces) {
        Map<Ends, Integer> places = new HashMap<>();
        List<Stretch> kept = new ArrayList<>();
        for (Stretch piece : pieces) {
            Integer twin = piece.nodes().length == 2 ? places.putIfAbsent(ends(piece), kept.size()) : null;
            if (twin == null) {
                kept.add(piece);
            } else if (!covers(kept.get(twin), piece)) {
                if (covers(piece, kept.get(twin))) {
                    kept.set(twin, piece);
                } else {
                    kept.add(piece);
                }
            }
        }
        return kept;
    }

    private static Ends ends(Stretch piece) {
        return new Ends(
                Math.min(piece.first(), piece.last()),
                Math.max(piece.first(), piece.last()),
                piece.road().level());
    }

    /** Whether one piece allows every trip that the other does. */
    private static boolean covers(Stretch piece, Stretch other) {
        Road wide = piece.road();
        Road narrow =
                piece.first() == other.first() ? other.road() : other.road().reversed();
        for (Mode mode : narrow.modes()) {
            Direction direction = direction(wide, mode);
            if (!wide.allows(mode)
                    || (wide.privateModes().contains(mode)
                            && !narrow.privateModes().contains(mode))
                    || (wide.isLastResortFor(mode) && !narrow.isLastResortFor(mode))
                    || (direction != Direction.BOTH && direction != direction(narrow, mode))) {
                return false;
            }
        }
        return true;
    }

    private static Direction direction(Road road, Mode mode) {
        return mode == Mode.DRIVE ? road.driveDirection() : road.walkDirection();
    }
}
