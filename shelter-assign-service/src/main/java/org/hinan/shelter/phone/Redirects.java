package org.hinan.shelter.phone;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.town.Shelter;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Choice;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Guide;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Evacuee;
import org.hinan.shelter.ledger.Evacuees;
import org.hinan.shelter.ledger.Ledger;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Moves holds without waiting for their phones to ask: away from what has closed, and to the seats of a new plan. */
@Service
class Redirects {
    /** Parties moved in one turn, so that registrations get theirs in between. */
    private static final int BATCH = 100;

    private final Editions editions;
    private final Evacuees evacuees;
    private final Ledger ledger;
    private final Dispatcher dispatcher;
    private final Turns turns;
    private final Cache<String, Edition> swept =
            Caffeine.newBuilder().weakValues().build();

    /** A party on its way to a new seat, as it is stored and as it was. */
    private record Move(
            Evacuee party, Evacuee was, @Nullable Choice seat) {}

    Redirects(Editions editions, Evacuees evacuees, Ledger ledger, Dispatcher dispatcher, Turns turns) {
        this.editions = editions;
        this.evacuees = evacuees;
        this.ledger = ledger;
        this.dispatcher = dispatcher;
        this.turns = turns;
    }

    /** Moves each hold whose shelter has closed or is cut off. It does nothing if nothing has changed since last time. */
    void sweep(String area) {
        Edition edition = editions.find(area).orElse(null);
        if (edition == null || swept.getIfPresent(area) == edition) {
            return;
        }
        List<Evacuee> parties = evacuees.underWay(area);
        Rooms rooms = edition.rooms(ledger.read(area, edition.shelters()));
        Instant now = Timestamps.now();
        List<Evacuee> affected = parties.stream()
                .filter(party -> party.holdsAt(now))
                .filter(party -> dispatcher
                        .review(party, Dispatcher.Occasion.CHANGE, edition, rooms, now)
                        .filter(verdict -> !verdict.keepsShelterOf(party, rooms.tallies()))
                        .isPresent())
                .toList();
        for (int first = 0; first < affected.size(); first += BATCH) {
            List<Evacuee> batch = affected.subList(first, Math.min(affected.size(), first + BATCH));
            turns.underPlan(area, (latest, book) -> {
                batch.forEach(party -> evacuees.find(party.id())
                        .ifPresent(locked -> review(locked, Dispatcher.Occasion.CHANGE, latest, book)));
                return true;
            });
        }
        swept.put(area, edition);
    }

    /**
     * Sends the registered parties that the published plan names to their seats, and says how many changed shelter.
     * All who move let go before any takes hold, in one transaction, so that two full shelters can swap people.
     */
    int followPlan(String area) {
        if (evacuees.underWay(area).isEmpty()) {
            return 0;
        }
        return turns.underPlan(area, (edition, book) -> {
            List<Move> moves = letGo(area, edition, book);
            List<Move> left = new ArrayList<>();
            for (Move move : moves) {
                if (!takeSeat(move, edition, book)) {
                    left.add(move);
                }
            }
            left.forEach(move -> review(
                    move.party(),
                    move.was().holdsAt(book.now()) ? Dispatcher.Occasion.POLL : Dispatcher.Occasion.CHANGE,
                    edition,
                    book));
            Map<String, String> before = moves.stream()
                    .collect(Collectors.toMap(
                            move -> move.was().id(), move -> move.was().order().tally()));
            return (int) evacuees.underWay(area).stream()
                    .filter(party -> !party.order()
                            .tally()
                            .equals(before.getOrDefault(
                                    party.id(), party.order().tally())))
                    .count();
        });
    }

    private List<Move> letGo(String area, Edition edition, Book book) {
        Map<String, Evacuee> byId =
                evacuees.underWay(area).stream().collect(Collectors.toMap(Evacuee::id, party -> party));
        List<Move> moves = new ArrayList<>();
        for (int index = 0; index < edition.seats().size(); index++) {
            int seat = index;
            Evacuee party = byId.remove(edition.seats().get(seat).person());
            if (party == null) {
                continue;
            }
            Guide guide = edition.guide(party.profile());
            Choice choice = guide.locate(party.position())
                    .flatMap(here -> guide.toSeat(here, seat))
                    .orElse(null);
            String own = book.tallies().shelterOf(party.order().tally());
            // The plan has given the places of those it left out to others, but only in the shelters that it knew.
            boolean leaves = choice != null
                    ? !choice.shelter().id().equals(own)
                    : edition.seats().get(seat).reason() == Seat.Reason.NO_ROOM
                            && guide.shelter(own).filter(guide::isPlanned).isPresent();
            boolean canReturn = guide.shelter(own)
                    .filter(shelter -> shelter.status() == Shelter.Status.OPEN)
                    .isPresent();
            Evacuee stored = leaves && canReturn
                    ? book.replace(party, party.underWay(party.order().until(null)))
                    : party;
            moves.add(new Move(stored, party, choice));
        }
        return moves;
    }

    /** False if it has no seat, or latecomers have taken the room. */
    private boolean takeSeat(Move move, Edition edition, Book book) {
        Evacuee party = move.party();
        Choice seat = move.seat();
        if (seat == null) {
            return false;
        }
        Verdict verdict = new Verdict(seat, false, dispatcher.expiry(seat, party.profile(), book.now()));
        if (!party.holdsAt(book.now()) || !verdict.keepsShelterOf(party, book.tallies())) {
            // A place that was fairly held stays held, wherever the planner gathers an address's parties.
            String client = move.was().holdsAt(book.now()) ? null : party.client();
            verdict = dispatcher.newcomer(
                    new Dispatcher.Claim(client, party.size(), party.profile()),
                    seat,
                    edition.rooms(book.tallies()),
                    book.now(),
                    true);
        }
        if (!verdict.full()) {
            verdict.store(party, party, edition, book);
        }
        return !verdict.full();
    }

    private void review(Evacuee party, Dispatcher.Occasion occasion, Edition edition, Book book) {
        dispatcher
                .review(party, occasion, edition, edition.rooms(book.tallies()), book.now())
                .ifPresent(verdict -> verdict.store(party, party, edition, book));
    }
}
