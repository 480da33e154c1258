package org.hinan.shelter.guide;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.platform.route.Route;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.ledger.Tallies;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;

/** The published plan over one snapshot of its area. Each closure, or change to the shelters, makes a new one. */
public final class Edition {
    private final PlanOnStreets laid;
    private final Snapshot snapshot;
    private final Instant publishedAt;
    private final boolean drill;
    private final boolean stale;
    private final Map<Mode, Guide> guides = new ConcurrentHashMap<>();

    /** {@code redrawn} says that the districts of a district plan have been imported again. */
    Edition(PlanOnStreets laid, Snapshot snapshot, Instant publishedAt, boolean drill, boolean redrawn) {
        this.laid = laid;
        this.snapshot = snapshot;
        this.publishedAt = publishedAt;
        this.drill = drill;
        Terms plan = laid.plan();
        stale = redrawn
                || snapshot.roadsRevision() != plan.roadsRevision()
                || !snapshot.basis().scenario().equals(plan.basis().scenario())
                || plan.sheltersAmong(snapshot.shelters()).size()
                        < plan.shelters().size();
    }

    PlanOnStreets laid() {
        return laid;
    }

    int linksAndSeats() {
        return snapshot.network().linkCount() + laid.seats().size();
    }

    public Instant plannedAt() {
        return laid.plan().createdAt();
    }

    public List<Seat> seats() {
        return laid.seats();
    }

    /** Every shelter of the area, whatever its status. */
    public List<Shelter> shelters() {
        return snapshot.shelters();
    }

    public long roadsRevision() {
        return snapshot.roadsRevision();
    }

    public Guide guide(Profile profile) {
        return guide(profile.mode());
    }

    Guide guide(Mode mode) {
        return guides.computeIfAbsent(mode, unused -> new Guide(laid, snapshot, mode));
    }

    /** The rule that chooses a party's shelter. Empty if it is too far from any road. */
    public Optional<ShelterRule> ruleFor(
            Profile profile, Position position, @Nullable Position previous, Seeker seeker) {
        Guide guide = guide(profile);
        return guide.locateAfter(position, previous).map(here -> new ShelterRule(this, guide, here, seeker));
    }

    /** The seat of the party that a phone names, if it is near that party's home or heading for its shelter. */
    public Optional<Seat> seatOf(Pick pick, Position position, @Nullable String heading) {
        return pick.person() == null
                ? Optional.empty()
                : laid.named().of(pick, position, heading).stream()
                        .mapToObj(seats()::get)
                        .findFirst();
    }

    public Rooms rooms(Tallies tallies) {
        return new Rooms(laid.plan(), tallies);
    }

    /** An id means nothing to a resident. */
    private String nameOf(Closure closure, Language language) {
        String name = Optional.ofNullable(closure.reason())
                .or(() -> closure.pieces().stream()
                        .map(piece ->
                                snapshot.network().link(piece.link()).road().name())
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(language.pick("Road closed", "道路封鎖"));
        return language.pick("“%s”", "「%s」").formatted(name);
    }

    /** Puts a choice into words and geometry. */
    public Instruction describe(Choice choice, Profile profile, boolean needs, Language language, Instant issuedAt) {
        StreetNetwork network = snapshot.network();
        Shelter shelter = choice.shelter();
        Notice notice = choice.notice();
        List<String> warnings = new ArrayList<>();
        if (choice.change() != null) {
            warnings.add(choice.change().in(language));
        }
        if (notice != null) {
            warnings.add(notice.in(language));
        }
        if (needs && !shelter.welfare()) {
            warnings.add(Notice.NOT_WELFARE.in(language));
        }
        if (choice.start().atBarrier()) {
            warnings.add(Notice.AT_BARRIER.in(language));
        }
        warnings.addAll(Cautions.of(
                network,
                profile.mode(),
                choice.start().nearest(),
                choice.start().snap(),
                choice.origin(),
                choice.walk(),
                language,
                closure -> nameOf(closure, language)));
        warnings.addAll(Cautions.ofShelters(choice.walk().offRoad(), List.of(shelter), language));
        return new Instruction(
                new Instruction.InstructedShelter(
                        shelter.id(),
                        shelter.name(),
                        shelter.position(),
                        notice != null && notice.meansFull(),
                        shelter.welfare(),
                        shelter.address(),
                        shelter.phone()),
                Route.of(network, choice.walk(), profile, language, shelter),
                issuedAt,
                stale,
                drill,
                warnings,
                choice.change(),
                publishedAt);
    }
}
