package org.hinan.network.scenario;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hinan.network.street.Piece;
import org.jspecify.annotations.Nullable;

/** The closures in force, looked up by link. Immutable. */
public final class Closures {

    public static final Closures NONE = new Closures(List.of());

    private final List<Closure> all;
    private final Int2ObjectMap<List<Blockage>> blockages = new Int2ObjectOpenHashMap<>();
    private final BitSet oneLaneLinks = new BitSet();

    /** A piece of a link that nobody can pass, and the closure that says so. */
    public record Blockage(Piece piece, Closure closure) {}

    public Closures(List<Closure> closures) {
        all = List.copyOf(closures);
        for (Closure closure : closures) {
            for (Piece piece : closure.pieces()) {
                if (closure.effect() == Effect.CLOSED) {
                    blockages
                            .computeIfAbsent(piece.link(), link -> new ArrayList<>())
                            .add(new Blockage(piece, closure));
                } else {
                    oneLaneLinks.set(piece.link());
                }
            }
        }
    }

    public List<Closure> all() {
        return all;
    }

    /** The ids of those that hold in this scenario alone. */
    public List<String> whatIfIds() {
        return all.stream().filter(Closure::whatIf).map(Closure::id).toList();
    }

    /** Whether any part of a link is closed, so that nobody gets through it. */
    public boolean closed(int link) {
        return blockages.containsKey(link);
    }

    /** The worst effect on any part of a link. */
    public @Nullable Effect effectOn(int link) {
        if (closed(link)) {
            return Effect.CLOSED;
        }
        return oneLaneLinks.get(link) ? Effect.ONE_LANE : null;
    }

    public List<Blockage> on(int link) {
        return blockages.getOrDefault(link, List.of());
    }

    /** Whether a piece runs into a closed part of its link. */
    public boolean blocks(Piece piece) {
        for (Blockage blockage : on(piece.link())) {
            if (blockage.piece().overlaps(piece)) {
                return true;
            }
        }
        return false;
    }
}
