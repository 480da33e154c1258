package org.hinan.shelter.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;

/**
 * The routes of one plan, packed. Thread-safe.
 *
 * <p>A route is its number of pieces, or 0 if the seat has none, and then each piece: three times the link's number,
 * plus 0 for all of it forward, 1 for all of it backward, or 2 for a part, whose two offsets follow. Numbers are
 * big-endian 32-bit integers, and offsets are 64-bit floats.
 */
public final class StoredWays {
    static final int SEATS_IN_BLOCK = 1000;

    private static final int FORWARD = 0;
    private static final int BACKWARD = 1;
    private static final int PART = 2;
    private static final int KINDS = 3;

    private final List<byte[]> blocks;
    private final IntArrayList starts = new IntArrayList();

    StoredWays(List<byte[]> blocks) {
        this.blocks = blocks;
        for (byte[] block : blocks) {
            ByteBuffer bytes = ByteBuffer.wrap(block);
            while (bytes.hasRemaining()) {
                starts.add(bytes.position());
                for (int left = bytes.getInt(); left > 0; left--) {
                    int skipped = bytes.getInt() % KINDS == PART ? 2 * Double.BYTES : 0;
                    bytes.position(bytes.position() + skipped);
                }
            }
        }
    }

    static byte[] pack(List<List<Piece>> ways, StreetNetwork network) {
        int pieces = ways.stream().mapToInt(List::size).sum();
        ByteBuffer bytes =
                ByteBuffer.allocate(ways.size() * Integer.BYTES + pieces * (Integer.BYTES + 2 * Double.BYTES));
        for (List<Piece> way : ways) {
            bytes.putInt(way.size());
            for (Piece piece : way) {
                if (piece.equals(network.whole(piece.link(), piece.forward()))) {
                    bytes.putInt(piece.link() * KINDS + (piece.forward() ? FORWARD : BACKWARD));
                } else {
                    bytes.putInt(piece.link() * KINDS + PART)
                            .putDouble(piece.from())
                            .putDouble(piece.to());
                }
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /**
     * The route of the seat at an index of the plan, from where its party stands to its shelter. It is empty if the
     * seat has no shelter, or the plan chose no streets. The network must be of the plan's {@code roadsRevision}.
     */
    public List<Piece> of(int seat, StreetNetwork network) {
        if (seat >= starts.size()) {
            return List.of();
        }
        ByteBuffer bytes = ByteBuffer.wrap(blocks.get(seat / SEATS_IN_BLOCK)).position(starts.getInt(seat));
        Piece[] pieces = new Piece[bytes.getInt()];
        for (int index = 0; index < pieces.length; index++) {
            int code = bytes.getInt();
            pieces[index] = code % KINDS == PART
                    ? new Piece(code / KINDS, bytes.getDouble(), bytes.getDouble())
                    : network.whole(code / KINDS, code % KINDS == FORWARD);
        }
        return List.of(pieces);
    }
}
