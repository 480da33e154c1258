package org.hinan.shelter.phone;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Evacuee;
import org.hinan.shelter.ledger.Evacuees;
import org.hinan.shelter.ledger.Ledger;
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

    /** Sends the registered parties that the published plan names to their seats, and says how many changed shelter. */
    int followPlan(String area) {
        if (evacuees.underWay(area).isEmpty()) {
            return 0;
        }
        return turns.underPlan(area, (edition, book) -> {
            List<Evacuee> parties = evacuees.underWay(area);
            new Reseating(dispatcher, edition, book).move(parties);
            Map<String, String> before = parties.stream()
                    .collect(
                            Collectors.toMap(Evacuee::id, party -> party.order().tally()));
            return (int) evacuees.underWay(area).stream()
                    .filter(party -> !party.order().tally().equals(before.get(party.id())))
                    .count();
        });
    }

    private void review(Evacuee party, Dispatcher.Occasion occasion, Edition edition, Book book) {
        dispatcher
                .review(party, occasion, edition, edition.rooms(book.tallies()), book.now())
                .ifPresent(verdict -> verdict.store(party, party, edition, book));
    }
}
