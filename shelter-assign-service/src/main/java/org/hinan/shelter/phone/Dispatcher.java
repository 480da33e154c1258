package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Profile;
import org.hinan.shelter.guide.Change;
import org.hinan.shelter.guide.Choice;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Guide;
import org.hinan.shelter.guide.Pick;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.guide.Seeker;
import org.hinan.shelter.guide.ShelterRule;
import org.hinan.shelter.guide.Standpoint;
import org.hinan.shelter.ledger.Evacuee;
import org.hinan.shelter.ledger.Evacuees;
import org.hinan.shelter.ledger.Tally;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides where a registered party goes, and whether it holds a place there. It writes nothing. */
@Component
class Dispatcher {

    /** A crowd, a stop or a child can double a walk. */
    private static final double SLOWNESS = 2;

    /** A party whose walk has grown by this much has gone elsewhere, and is given a shelter for where it is. */
    private static final double STRAYED_METRES = 300;

    private final PhoneSettings settings;
    private final Evacuees evacuees;

    /** Why a party's order is being looked at. */
    enum Occasion {
        /** Its phone asked. */
        POLL,
        /** Its phone gave a position. */
        POSITION,
        /** Something closed. The phone may be long gone, so nothing is renewed. */
        CHANGE
    }

    /** Who asks for places. */
    record Claim(@Nullable String client, int size, Profile profile, boolean needs) {

        static Claim of(Evacuee evacuee) {
            return new Claim(evacuee.client(), evacuee.size(), evacuee.profile(), evacuee.needs());
        }

        /** For a holder that Hinan itself moves. A place that was fairly held stays held, wherever it is sent. */
        Claim beyondShare() {
            return new Claim(null, size, profile, needs);
        }
    }

    /** Where a party registers, and what it has been shown: a shelter's id, and the start of the route there. */
    record Start(
            Position position,
            @Nullable String heading,
            @Nullable Position previous) {}

    Dispatcher(PhoneSettings settings, Evacuees evacuees) {
        this.settings = settings;
        this.evacuees = evacuees;
    }

    /** For a party that has no order yet. Empty if no shelter can be reached. */
    Optional<Verdict> first(Claim claim, Start start, Edition edition, Rooms rooms, Instant now) {
        return edition.ruleFor(
                        claim.profile(),
                        start.position(),
                        start.previous(),
                        new Seeker(rooms, claim.size(), claim.needs(), Pick.IN_TURN, start.heading(), null, true))
                .flatMap(ShelterRule::choose)
                .map(choice -> newcomer(claim, choice, rooms, now, true));
    }

    /** For a party that has one. It keeps its shelter and its route for as long as it can. */
    Optional<Verdict> review(Evacuee party, Occasion occasion, Edition edition, Rooms rooms, Instant now) {
        Guide guide = edition.guide(party.profile());
        Optional<Shelter> own =
                guide.shelter(rooms.tallies().shelterOf(party.order().tally()));
        if (party.arrived() && own.isPresent()) {
            return Optional.of(new Verdict(guide.inside(own.get()), false, null));
        }

        List<Piece> way = party.order().roadsRevision() == edition.roadsRevision()
                ? party.order().way()
                : List.of();
        Standpoint here = guide.locate(party.position(), way).orElse(null);
        if (here == null) {
            return Optional.empty();
        }
        boolean holds = party.holdsAt(now);
        boolean awake = occasion != Occasion.CHANGE && (party.arrived() || party.isAwakeAt(now));
        Claim claim = Claim.of(party);
        Verdict onward = own.filter(shelter -> shelter.admits(party.needs()))
                .flatMap(shelter -> guide.onward(here, shelter, way))
                .map(choice -> holds
                        ? new Verdict(
                                choice,
                                false,
                                awake
                                        ? renewed(party, choice, occasion, now)
                                        : party.order().heldUntil())
                        : newcomer(claim, choice, rooms, now, awake))
                .orElse(null);
        ShelterRule rule = new ShelterRule(
                edition,
                guide,
                here,
                seekerOf(party, rooms, holds ? own.map(Shelter::id).orElse(null) : null));
        boolean located = occasion == Occasion.POSITION;
        if (onward != null && !onward.full() && !(located && !way.isEmpty() && hasStrayed(party, onward))) {
            return (located ? rule.stopShortOf(onward.choice().shelter().id()) : Optional.<Choice>empty())
                    .map(choice -> newcomer(claim, choice, rooms, now, true))
                    .filter(other -> !isNoGain(other, onward, occasion))
                    .or(() -> Optional.of(onward));
        }
        Claim elsewhere = holds && onward == null ? claim.beyondShare() : claim;
        return rule.choose()
                .map(choice -> holds && own.equals(Optional.of(choice.shelter()))
                        ? new Verdict(choice, false, expiry(choice, party.profile(), now))
                        : newcomer(elsewhere, choice, rooms, now, holds || awake))
                .map(other -> onward != null && isNoGain(other, onward, occasion) ? onward : other);
    }

    private static Seeker seekerOf(Evacuee party, Rooms rooms, @Nullable String heldAt) {
        return new Seeker(rooms, party.size(), party.needs(), Pick.named(party.id()), null, heldAt, true);
    }

    /** A verdict with the reason why its shelter is not the one that the phone was last told, if it is not. */
    Verdict explained(Verdict verdict, Evacuee party, Edition edition, Rooms rooms) {
        String told = rooms.tallies().shelterOf(party.order().history().toldTally());
        Choice choice = verdict.choice();
        if (choice.shelter().id().equals(told)) {
            return verdict;
        }
        Change change = new ShelterRule(
                        edition, edition.guide(party.profile()), choice.start(), seekerOf(party, rooms, null))
                .whyNot(told, choice.shelter());
        return new Verdict(choice.after(change), verdict.full(), verdict.heldUntil());
    }

    /** Nobody gives up a place for none, or is sent from one full shelter to another unless they have moved. */
    private static boolean isNoGain(Verdict other, Verdict onward, Occasion occasion) {
        if (other.full()) {
            return !onward.full()
                    || occasion != Occasion.POSITION
                    || onward.choice().walk().length() < other.choice().walk().length() + STRAYED_METRES;
        }
        return onward.heldUntil() != null && other.heldUntil() == null;
    }

    private static boolean hasStrayed(Evacuee party, Verdict onward) {
        return onward.metres() > party.order().history().shortestMetres() + STRAYED_METRES;
    }

    /** For a party that holds no place in the chosen shelter. */
    Verdict newcomer(Claim claim, Choice choice, Rooms rooms, Instant now, boolean wantsHold) {
        Shelter shelter = choice.shelter();
        boolean fits = rooms.fits(shelter, claim.size());
        boolean held = wantsHold && fits && rooms.left(shelter) != null && isWithinShare(claim, shelter, rooms, now);
        return new Verdict(choice, !fits, held ? expiry(choice, claim.profile(), now) : null);
    }

    /** An address's first party is always within its share, or a small shelter could hold no family. */
    boolean isWithinShare(Claim claim, Shelter shelter, Rooms rooms, Instant now) {
        Tally tally = rooms.tallies().of(shelter);
        Integer capacity = rooms.capacity(shelter);
        if (claim.client() == null || tally == null || capacity == null) {
            return true;
        }
        int taken = evacuees.placesTaken(claim.client(), tally.id(), now);
        return taken == 0 || taken + claim.size() <= settings.clientShare() * capacity + 1e-6;
    }

    Instant expiry(Choice choice, Profile profile, Instant now) {
        return now.plus(settings.hold())
                .plusSeconds(Math.round(SLOWNESS * choice.walk().length() / profile.speed()));
    }

    /** A poll renews only a hold that is running out, so that most polls write nothing. */
    private Instant renewed(Evacuee party, Choice choice, Occasion occasion, Instant now) {
        Instant until = requireNonNull(party.order().heldUntil());
        if (occasion == Occasion.POSITION
                || !choice.walk().pieces().equals(party.order().way())) {
            return Collections.max(List.of(until, expiry(choice, party.profile(), now)));
        }
        return until.isBefore(now.plus(settings.hold().dividedBy(2))) ? now.plus(settings.hold()) : until;
    }
}
