package org.hinan.shelter.ledger;

import java.time.Instant;
import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.walk.Profile;
import org.jspecify.annotations.Nullable;

/**
 * A party that has registered from a phone.
 *
 * @param id random, and unrelated to its token
 * @param client stands for its address; null for a caller on the server's own machine
 * @param locatedAt when it last gave its position
 */
public record Evacuee(
        String id,
        String area,
        @Nullable String client,
        int size,
        Profile profile,
        Position position,
        Instant locatedAt,
        boolean arrived,
        Order order) {

    /**
     * What a party has been told.
     *
     * @param tally that of its shelter
     * @param heldUntil null if it holds no place
     * @param full whether it was sent there for want of any shelter with room
     * @param way from its position, over the links of {@code roadsRevision}
     */
    public record Order(
            String tally,
            @Nullable Instant heldUntil,
            boolean full,
            List<Piece> way,
            long roadsRevision,
            Instant issuedAt) {

        public Order until(@Nullable Instant expiry) {
            return new Order(tally, expiry, full, way, roadsRevision, issuedAt);
        }
    }

    public boolean holdsAt(Instant moment) {
        return order.heldUntil() != null && order.heldUntil().isAfter(moment);
    }

    /** On its way under an order, even if it had arrived somewhere. */
    public Evacuee underWay(Order next) {
        return new Evacuee(id, area, client, size, profile, position, locatedAt, false, next);
    }

    public Evacuee at(Position next, Instant now) {
        return new Evacuee(id, area, client, size, profile, next, now, arrived, order);
    }

    /** In its shelter. Where it came from is no longer needed, and is forgotten. */
    Evacuee inside(Position shelter, Instant now) {
        Piece last = order.way().get(order.way().size() - 1);
        Order done = new Order(
                order.tally(),
                null,
                false,
                List.of(new Piece(last.link(), last.to(), last.to())),
                order.roadsRevision(),
                order.issuedAt());
        return new Evacuee(id, area, client, size, profile, shelter, now, true, done);
    }

    /** Says nothing of the position, in case it reaches a log. */
    @Override
    public String toString() {
        return "Evacuee " + id;
    }
}
