package org.hinan.shelter.phone;

import java.time.Instant;
import java.util.UUID;
import org.hinan.network.geo.Position;
import org.hinan.network.walk.Language;
import org.hinan.platform.access.Sha256;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Guide;
import org.hinan.shelter.guide.Notice;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Credential;
import org.hinan.shelter.ledger.Evacuee;
import org.hinan.shelter.ledger.Evacuees;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** What a phone can do: register, ask again, move, arrive and leave. */
@Service
class Registrations {
    private final Editions editions;
    private final Evacuees evacuees;
    private final Dispatcher dispatcher;
    private final PhoneTurns turns;
    private final Secrets secrets;

    /** A stored order. It is put into words once the lock has been let go. */
    private record Told(
            Evacuee party,
            Verdict verdict,
            Edition edition,
            @Nullable Notice notice) {

        Told(Evacuee party, Verdict verdict, Edition edition) {
            this(party, verdict, edition, null);
        }

        EvacueeInstruction in(Language language) {
            EvacueeInstruction instruction = EvacueeInstruction.of(party, verdict, edition, language);
            return notice == null ? instruction : instruction.withFirstWarning(notice.in(language));
        }
    }

    private record Registered(Told told, String token) {}

    Registrations(Editions editions, Evacuees evacuees, Dispatcher dispatcher, PhoneTurns turns, Secrets secrets) {
        this.editions = editions;
        this.evacuees = evacuees;
        this.dispatcher = dispatcher;
        this.turns = turns;
        this.secrets = secrets;
    }

    /**
     * A retry is known by its key and its body together. Callers are anonymous, so two may well choose the same key, and
     * neither may get the other's token.
     */
    EvacueeInstruction register(
            String area,
            Dispatcher.Start start,
            Dispatcher.Claim claim,
            @Nullable String idempotencyKey,
            Language language) {
        Position position = start.position();

        String request = idempotencyKey == null
                ? null
                : String.join(
                        "\n",
                        area,
                        position.toString(),
                        claim.size() + " " + claim.profile() + (claim.needs() ? " needs" : ""),
                        idempotencyKey);
        // A party that repeats its request may have left a spot that has since been cut off.
        if (request == null || evacuees.saltOf(secrets.retryHash(request)).isEmpty()) {
            requireWayFrom(area, position, claim);
        }
        Registered registered = turns.underPlan(area, (edition, book) -> {
            String salt = request == null
                    ? null
                    : evacuees.saltOf(secrets.retryHash(request)).orElse(null);
            Secrets.Issued issued = request == null ? secrets.issue() : secrets.issue(request, salt);
            Credential credential = issued.credential();
            if (salt != null) {

                Evacuee party = require(issued.token());
                return new Registered(review(party, party, Dispatcher.Occasion.POLL, edition, book), issued.token());
            }
            Verdict verdict = dispatcher
                    .first(claim, start, edition, edition.rooms(book.tallies()), book.now())
                    .orElseThrow(() -> edition.guide(claim.profile()).whyNoWay(position, claim.needs()));
            Evacuee party = new Evacuee(
                    UUID.randomUUID().toString(),
                    area,
                    claim.client(),
                    claim.size(),
                    claim.profile(),
                    claim.needs(),
                    position,
                    book.now(),
                    false,
                    verdict.firstOrder(edition, book));
            book.add(party, credential);
            return new Registered(new Told(party, verdict, edition), issued.token());
        });
        EvacueeInstruction instruction = registered.told().in(language);
        return instruction.with(instruction.expiresAt(), registered.token());
    }

    /** Takes the lock only if something has to change. */
    EvacueeInstruction current(String token, Language language) {
        Evacuee party = require(token);
        Editions.Situation situation = editions.situation(party.area());
        Edition edition = situation.edition();
        Instant now = Timestamps.now();
        Verdict verdict = dispatcher
                .review(party, Dispatcher.Occasion.POLL, edition, situation.rooms(), now)
                .orElseThrow(() -> edition.guide(party.profile()).whyNoWay(party.position(), party.needs()));
        if (!party.order().isUnseen()
                && verdict.isStored(party, edition, situation.rooms().tallies(), now)) {
            return EvacueeInstruction.of(party, verdict, edition, language);
        }
        return turns.underPlan(party.area(), (latest, book) -> {
                    Evacuee locked = require(token);
                    return review(locked, locked, Dispatcher.Occasion.POLL, latest, book);
                })
                .in(language);
    }

    /** A position that comes after the arrival is a late message, and changes nothing. */
    EvacueeInstruction move(String token, Position position, Language language) {
        Evacuee known = require(token);
        requireWayFrom(known.area(), position, Dispatcher.Claim.of(known));
        return turns.underPlan(known.area(), (edition, book) -> {
                    Evacuee party = require(token);
                    return review(
                            party,
                            party.arrived() ? party : party.at(position, book.now()),
                            Dispatcher.Occasion.POSITION,
                            edition,
                            book);
                })
                .in(language);
    }

    /** An arrival with no hold counts too, within its address's share. Otherwise arrivals alone could fill a shelter. */
    EvacueeInstruction arrive(String token, Language language) {
        return turns.underPlan(require(token).area(), (edition, book) -> {
                    Evacuee party = require(token);
                    if (party.order().isUnseen()) {
                        return redirect(party, edition, book);
                    }
                    if (!party.arrived()) {
                        Rooms rooms = edition.rooms(book.tallies());
                        boolean counts = edition.guide(party.profile())
                                .shelter(book.tallies().shelterOf(party.order().tally()))
                                .filter(shelter -> party.holdsAt(book.now())
                                        || dispatcher.isWithinShare(
                                                Dispatcher.Claim.of(party), shelter, rooms, book.now()))
                                .isPresent();
                        book.arrive(party, counts);
                    }
                    Evacuee inside = require(token);
                    return review(inside, inside, Dispatcher.Occasion.POLL, edition, book);
                })
                .in(language);
    }

    /** The party stands at the shelter that it last heard of, and is guided from there. */
    private Told redirect(Evacuee party, Edition edition, Book book) {
        Position door = book.tallies().get(party.order().history().toldTally()).position();
        Told told = review(party, party.at(door, book.now()), Dispatcher.Occasion.POSITION, edition, book);
        return new Told(told.party(), told.verdict(), edition, Notice.CHANGED_UNSEEN);
    }

    void release(String token) {
        turns.always(require(token).area(), book -> {
            book.remove(require(token));
            return true;
        });
    }

    private Told review(Evacuee before, Evacuee moved, Dispatcher.Occasion occasion, Edition edition, Book book) {
        Verdict verdict = dispatcher
                .review(moved, occasion, edition, edition.rooms(book.tallies()), book.now())
                .orElseThrow(() -> edition.guide(moved.profile()).whyNoWay(moved.position(), moved.needs()));
        Verdict explained = dispatcher.explained(verdict, moved, edition, edition.rooms(book.tallies()));
        return new Told(book.tell(verdict.store(before, moved, edition, book)), explained, edition);
    }

    /** Explaining a hopeless position takes a search of the town, which must not hold up the queue. */
    private void requireWayFrom(String area, Position position, Dispatcher.Claim claim) {
        Guide guide = editions.situation(area).edition().guide(claim.profile());
        if (!guide.locate(position)
                .map(here -> guide.reachesAny(here, claim.needs()))
                .orElse(false)) {
            throw guide.whyNoWay(position, claim.needs());
        }
    }

    private Evacuee require(String token) {
        return evacuees.withToken(Sha256.hex(token))
                .orElseThrow(() -> new ApiException(
                        HttpStatus.UNAUTHORIZED,
                        "The token is unknown, or its registration has ended. Register again."));
    }
}
