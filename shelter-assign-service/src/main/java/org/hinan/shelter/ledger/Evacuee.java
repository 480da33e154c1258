package org.hinan.shelter.ledger;

import java.time.Duration;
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
 * @param needs whether it needs a welfare shelter
 * @param locatedAt when it last gave its position
 */
public record Evacuee(
        String id,
        String area,
        @Nullable String client,
        int size,
        Profile profile,
        boolean needs,
        Position position,
        Instant locatedAt,
        boolean arrived,
        Order order) {

    private static final Duration AWAKE_FOR = Duration.ofHours(3);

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
            Instant issuedAt,
            History history) {

        public Order until(@Nullable Instant expiry) {
            return new Order(tally, expiry, full, way, roadsRevision, issuedAt, history);
        }

        /** Whether its shelter has changed since the phone was last answered. */
        public boolean isUnseen() {
            return !tally.equals(history.toldTally());
        }
    }

    /**
     * What outlasts a change of route.
     *
     * @param toldTally that of the shelter in the last answer to the phone
     * @param givenAt when the party was given its present shelter
     * @param shortestMetres the least walk that it has had left since, plus any detours that it was sent on
     */
    public record History(String toldTally, Instant givenAt, double shortestMetres) {}

    /** Whether it gave a position lately enough for its polls to count. A phone left on a table then lets go. */
    public boolean isAwakeAt(Instant moment) {
        return moment.isBefore(locatedAt.plus(AWAKE_FOR));
    }

    Evacuee told() {
        History history = new History(
                order.tally(), order.history().givenAt(), order.history().shortestMetres());
        Order seen = new Order(
                order.tally(),
                order.heldUntil(),
                order.full(),
                order.way(),
                order.roadsRevision(),
                order.issuedAt(),
                history);
        return new Evacuee(id, area, client, size, profile, needs, position, locatedAt, arrived, seen);
    }

    public boolean holdsAt(Instant moment) {
        return order.heldUntil() != null && order.heldUntil().isAfter(moment);
    }

    /** On its way under an order, even if it had arrived somewhere. */
    public Evacuee underWay(Order next) {
        return new Evacuee(id, area, client, size, profile, needs, position, locatedAt, false, next);
    }

    public Evacuee at(Position next, Instant now) {
        return new Evacuee(id, area, client, size, profile, needs, next, now, arrived, order);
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
                order.issuedAt(),
                order.history());
        return new Evacuee(id, area, client, size, profile, needs, shelter, now, true, done);
    }

    /** Says nothing of the position, in case it reaches a log. */
    @Override
    public String toString() {
        return "Evacuee " + id;
    }
}
