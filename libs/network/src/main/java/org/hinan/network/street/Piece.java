package org.hinan.network.street;

/**
 * A link or a part of one, with a direction.
 *
 * @param from the offset in metres at which it begins
 * @param to the offset at which it ends, which is the lower one when it runs against the link
 */
public record Piece(int link, double from, double to) {

    public double length() {
        return Math.abs(to - from);
    }

    public boolean forward() {
        return to >= from;
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }

    /** Whether two pieces of one link share more than a point. */
    public boolean overlaps(Piece other) {
        return Math.min(high(), other.high()) > Math.max(low(), other.low());
    }
}
