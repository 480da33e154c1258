package org.hinan.shelter.phone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.town.Shelter;
import org.hinan.shelter.guide.Choice;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Guide;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Evacuee;

/**
 * Moves registered parties to the seats of a plan, under one lock of the ledger. No holder ends without its hold: all who
 * move let go together, so that two full shelters can swap people, and whoever then finds no room takes its own back.
 */
final class Reseating {

    private final Dispatcher dispatcher;
    private final Edition edition;
    private final Book book;
    private final Rooms rooms;

    /** A party as it was before any move, and the way to its seat. */
    private record Move(Evacuee party, Choice seat) {

        Evacuee released() {
            return party.underWay(party.order().until(null));
        }
    }

    Reseating(Dispatcher dispatcher, Edition edition, Book book) {
        this.dispatcher = dispatcher;
        this.edition = edition;
        this.book = book;
        rooms = edition.rooms(book.tallies());
    }

    void move(List<Evacuee> underWay) {
        List<Move> leaving = new ArrayList<>();
        List<Move> unheld = new ArrayList<>();
        for (Move move : movesOf(underWay)) {
            if (!move.party().holdsAt(book.now())) {
                unheld.add(move);
            } else if (held(move).keepsShelterOf(move.party(), book.tallies())) {
                held(move).store(move.party(), move.party(), edition, book);
            } else {
                book.replace(move.party(), move.released());
                leaving.add(move);
            }
        }
        for (Move move : thoseThatFit(leaving)) {
            held(move).store(move.released(), move.released(), edition, book);
        }
        for (Move move : unheld) {
            Verdict verdict =
                    dispatcher.newcomer(Dispatcher.Claim.of(move.party()), move.seat(), rooms, book.now(), true);
            if (!verdict.full()) {
                verdict.store(move.party(), move.party(), edition, book);
            }
        }
    }

    /** The plan knows nothing of why a party changed shelter after it was made, and so leaves that party alone. */
    private List<Move> movesOf(List<Evacuee> underWay) {
        Map<String, Evacuee> byId = underWay.stream()
                .filter(party -> !party.order().history().givenAt().isAfter(edition.plannedAt()))
                .collect(Collectors.toMap(Evacuee::id, party -> party));
        List<Move> moves = new ArrayList<>();
        for (int index = 0; index < edition.seats().size(); index++) {
            int seat = index;
            Evacuee party = byId.remove(edition.seats().get(seat).person());
            if (party != null) {
                Guide guide = edition.guide(party.profile());
                guide.locate(party.position())
                        .flatMap(here -> guide.toSeat(here, seat, party.needs()))
                        .ifPresent(choice -> moves.add(new Move(party, choice)));
            }
        }
        return moves;
    }

    /** Gives the others their old places back. Each of those may be the room that someone else was counting on. */
    private List<Move> thoseThatFit(List<Move> leaving) {
        List<Move> fitting = leaving;
        List<Move> tried;
        do {
            tried = fitting;
            fitting = new ArrayList<>();
            Map<String, Integer> wanted = new HashMap<>();
            for (Move move : tried) {
                Shelter shelter = move.seat().shelter();
                int persons =
                        wanted.getOrDefault(shelter.id(), 0) + move.party().size();
                if (rooms.fits(shelter, persons)) {
                    wanted.put(shelter.id(), persons);
                    fitting.add(move);
                } else {
                    book.replace(move.released(), move.party());
                }
            }
        } while (fitting.size() < tried.size());
        return fitting;
    }

    private Verdict held(Move move) {
        return new Verdict(
                move.seat(), false, dispatcher.expiry(move.seat(), move.party().profile(), book.now()));
    }
}
