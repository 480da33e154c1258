package org.hinan.risk.debris;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Level;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the links that debris may fall on, which are all but tunnels. Neighbouring buildings ask the network's index
 * nearly the same question, so it is asked once for each square of a grid, and they scan that answer. Thread-safe.
 */
final class NearbyLinks {

    private static final double SQUARE_METRES = 128;

    /** Enough for a house at the edge of a square, with its debris. Anything larger asks the index itself. */
    private static final double MARGIN_METRES = 32;

    private final StreetNetwork network;
    private final Map<Long, Found> squares = new ConcurrentHashMap<>();

    /** Links in order, and four numbers for the box of each: its least and greatest x, and then y. */
    private record Found(int[] links, double[] boxes) {}

    NearbyLinks(StreetNetwork network) {
        this.network = network;
    }

    /** The links whose bounding boxes meet a box in projected metres, in order. */
    int[] meeting(Envelope box) {
        Found found = box.getWidth() > 2 * MARGIN_METRES || box.getHeight() > 2 * MARGIN_METRES
                ? ask(box)
                : squareAround(box);
        double[] boxes = found.boxes();
        int[] links = new int[found.links().length];
        int count = 0;
        for (int index = 0; index < links.length; index++) {
            // Adding up the four tests spares the processor four guesses.
            int missed = (boxes[4 * index] > box.getMaxX() ? 1 : 0)
                    + (boxes[4 * index + 1] < box.getMinX() ? 1 : 0)
                    + (boxes[4 * index + 2] > box.getMaxY() ? 1 : 0)
                    + (boxes[4 * index + 3] < box.getMinY() ? 1 : 0);
            links[count] = found.links()[index];
            count += missed == 0 ? 1 : 0;
        }
        return Arrays.copyOf(links, count);
    }

    private Found squareAround(Envelope box) {
        long column = (long) Math.floor((box.getMinX() + box.getMaxX()) / 2 / SQUARE_METRES);
        long row = (long) Math.floor((box.getMinY() + box.getMaxY()) / 2 / SQUARE_METRES);
        // The earth is fewer rows high than this factor, so each square has its own key.
        return squares.computeIfAbsent(column * 1_000_003 + row, key -> {
            Envelope square = new Envelope(
                    column * SQUARE_METRES,
                    (column + 1) * SQUARE_METRES,
                    row * SQUARE_METRES,
                    (row + 1) * SQUARE_METRES);
            square.expandBy(MARGIN_METRES);
            return ask(square);
        });
    }

    private Found ask(Envelope box) {
        int[] links = network.linksNear(box);
        double[] boxes = new double[4 * links.length];
        int count = 0;
        for (int link : links) {
            if (network.link(link).road().level() != Level.TUNNEL) {
                Envelope bounds = network.shape(link).envelope();
                boxes[4 * count] = bounds.getMinX();
                boxes[4 * count + 1] = bounds.getMaxX();
                boxes[4 * count + 2] = bounds.getMinY();
                boxes[4 * count + 3] = bounds.getMaxY();
                links[count++] = link;
            }
        }
        return new Found(Arrays.copyOf(links, count), boxes);
    }
}
