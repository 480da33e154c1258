package org.hinan.shelter.phone;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.hinan.network.street.Piece;
import org.hinan.shelter.guide.Choice;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Evacuee;
import org.hinan.shelter.ledger.Tallies;
import org.jspecify.annotations.Nullable;

/**
 * What a registered party should be told now.
 *
 * @param full whether no shelter within reach has room for it
 * @param heldUntil null if it holds no place
 */
record Verdict(Choice choice, boolean full, @Nullable Instant heldUntil) {

    boolean keepsShelterOf(Evacuee evacuee, Tallies tallies) {
        return choice.shelter().id().equals(tallies.shelterOf(evacuee.order().tally()));
    }

    /** Whether the stored order says just this, so that nothing need be written. */
    boolean isStored(Evacuee evacuee, Edition edition, Tallies tallies, Instant now) {
        Evacuee.Order order = evacuee.order();
        return keepsShelterOf(evacuee, tallies)
                && (evacuee.arrived()
                        || (full == order.full()
                                && Objects.equals(heldUntil, evacuee.holdsAt(now) ? order.heldUntil() : null)
                                && order.roadsRevision() == edition.roadsRevision()
                                && choice.walk().pieces().equals(order.way())));
    }

    double metres() {
        return metresOf(choice.walk().pieces());
    }

    private static double metresOf(List<Piece> way) {
        return way.stream().mapToDouble(Piece::length).sum();
    }

    /** The order of a party that is registering. */
    Evacuee.Order firstOrder(Edition edition, Book book) {
        String tally = book.tallyOf(choice.shelter()).id();
        return order(edition, book, book.now(), new Evacuee.History(tally, book.now(), metres()));
    }

    private Evacuee.Order order(Edition edition, Book book, Instant issuedAt, Evacuee.History history) {
        return new Evacuee.Order(
                book.tallyOf(choice.shelter()).id(),
                heldUntil,
                full,
                choice.walk().pieces(),
                edition.roadsRevision(),
                issuedAt,
                history);
    }

    private Evacuee.History history(Evacuee before, Evacuee moved, Edition edition, Book book) {
        Evacuee.Order old = before.order();
        Evacuee.History past = old.history();
        if (!keepsShelterOf(before, book.tallies())) {
            return new Evacuee.History(past.toldTally(), book.now(), metres());
        }
        double shortest = Math.min(past.shortestMetres(), metres());
        if (old.roadsRevision() != edition.roadsRevision()) {
            shortest = metres();
        } else if (before.position().equals(moved.position())) {
            // A detour that the party is sent on is no straying.
            shortest = past.shortestMetres() + (metres() - metresOf(old.way()));
        }
        return new Evacuee.History(past.toldTally(), past.givenAt(), shortest);
    }

    /** Writes it down. The time of issue stays while the party only gets further along what it was told. */
    Evacuee store(Evacuee before, Evacuee moved, Edition edition, Book book) {
        if (before.equals(moved) && isStored(before, edition, book.tallies(), book.now())) {
            return before;
        }
        Evacuee.Order old = before.order();
        List<Piece> way = choice.walk().pieces();
        boolean sameOrder = keepsShelterOf(before, book.tallies())
                && full == old.full()
                && old.roadsRevision() == edition.roadsRevision()
                && way.size() <= old.way().size()
                && way.subList(1, way.size())
                        .equals(old.way()
                                .subList(
                                        old.way().size() - way.size() + 1,
                                        old.way().size()));
        Instant issuedAt = sameOrder ? old.issuedAt() : book.now();
        return book.replace(
                before, moved.underWay(order(edition, book, issuedAt, history(before, moved, edition, book))));
    }
}
