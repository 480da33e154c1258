package org.hinan.shelter.phone;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Check;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.platform.access.Open;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.outage.LastKnown;
import org.hinan.platform.store.Timestamps;
import org.hinan.shelter.guide.Choice;
import org.hinan.shelter.guide.Edition;
import org.hinan.shelter.guide.Editions;
import org.hinan.shelter.guide.Instruction;
import org.hinan.shelter.guide.Pick;
import org.hinan.shelter.guide.Rooms;
import org.hinan.shelter.guide.Seeker;
import org.hinan.shelter.guide.ShelterRule;
import org.hinan.shelter.ledger.Tally;
import org.hinan.shelter.plan.Seat;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Phones", description = "Instructions for evacuees, with no sign-in.")
@RestController
@RequestMapping("/api/v1/public/areas/{area}")
class PhoneController {
    private static final Pong PONG = new Pong(true);

    private final Editions editions;
    private final LastKnown lastKnown;

    /**
     * Where someone is.
     *
     * @param position where the walk starts
     * @param profile that of the planned party, or else walk, by default
     * @param person the id of a planned party that stands here, or any text that this phone always sends
     * @param needs true if the party needs a welfare shelter; that of the planned party, or else false, by default
     * @param heading the id of the shelter that was last told. It stays the answer while it is open, safe, within reach and has room.
     * @param previous where the last route began. It settles on which side of a closure someone who stands at it is.
     */
    record Whereabouts(
            Position position,
            @Nullable Profile profile,
            @Nullable String person,
            @Nullable Boolean needs,
            @Nullable String heading,
            @Nullable Position previous) {

        Whereabouts {
            Check.text("person", person, 200);
            Check.text("heading", heading, 200);
        }
    }

    /**
     * A shelter that people may go to.
     *
     * @param capacity persons, under the published plan; null if unknown
     * @param occupancy persons inside
     * @param held places kept for people on their way
     * @param roomLeft 0 if staff have marked it full, and null if the capacity is unknown
     * @param assumed the fields that were estimated or defaulted; "shelter" means that nobody designated this place
     * @param stale true while the database is away: the figures are the last seen
     * @param welfare true if it is kept for people with needs
     */
    record ShelterRoom(
            String id,
            String name,
            double lon,
            double lat,
            Shelter.Kind kind,
            @Nullable Integer capacity,
            int occupancy,
            int held,
            @Nullable Integer roomLeft,
            boolean full,
            List<String> assumed,
            boolean stale,
            boolean welfare,
            @Nullable String address,
            @Nullable String phone) {

        static ShelterRoom of(Shelter shelter, Rooms rooms, boolean stale) {
            Tally tally = rooms.tallies().of(shelter);
            return new ShelterRoom(
                    shelter.id(),
                    shelter.name(),
                    Round.degrees(shelter.position().lon()),
                    Round.degrees(shelter.position().lat()),
                    shelter.kind(),
                    rooms.capacity(shelter),
                    rooms.tallies().occupancy(shelter),
                    tally == null ? 0 : tally.held(),
                    rooms.left(shelter),
                    !rooms.fits(shelter, 1),
                    shelter.assumed(),
                    stale,
                    shelter.welfare(),
                    shelter.address(),
                    shelter.phone());
        }
    }

    /** The same answer every time. */
    record Pong(boolean reachable) {}

    PhoneController(Editions editions, LastKnown lastKnown) {
        this.lastKnown = lastKnown;
        this.editions = editions;
    }

    /**
     * Says which shelter to go to under the published plan, and the way there. It stores nothing.
     *
     * @param lon degrees east
     * @param lat degrees north
     * @param profile that of the planned party, or else walk, by default
     * @param person the id of a planned party that stands here, or any text that this phone always sends
     * @param needs true if the party needs a welfare shelter; that of the planned party, or else false, by default
     * @param heading the id of the shelter that was last told. It stays the answer while it is open, safe, within reach and has room.
     */
    @Open
    @GetMapping("/my-shelter")
    ResponseEntity<Instruction> getMyShelter(
            @PathVariable String area,
            @RequestParam double lon,
            @RequestParam double lat,
            @RequestParam(required = false) @Nullable Profile profile,
            @RequestParam(required = false) @Nullable String person,
            @RequestParam(required = false) @Nullable Boolean needs,
            @RequestParam(required = false) @Nullable String heading,
            Language language,
            HttpServletRequest http) {
        return postMyShelter(
                area, new Whereabouts(new Position(lon, lat), profile, person, needs, heading, null), language, http);
    }

    /** Says which shelter to go to, as GET does, but keeps the position out of the logs of proxies. */
    @Open
    @PostMapping("/my-shelter")
    ResponseEntity<Instruction> postMyShelter(
            @PathVariable String area, @RequestBody Whereabouts request, Language language, HttpServletRequest http) {
        LastKnown.Reading<Editions.Situation> reading = read(area);
        Instruction instruction =
                instruct(reading.value(), request, pickOf(request.person(), request.position(), http), language);
        return uncached(reading.stale() ? instruction.unconfirmed(language) : instruction);
    }

    /** With nothing stored, only what differs between callers can split a crowd and still tell each the same twice. */
    private static Pick pickOf(@Nullable String person, Position position, HttpServletRequest http) {
        int caller = Objects.hash(position.lon(), position.lat(), ClientAddress.of(http));
        return person == null ? Pick.by(caller) : Pick.named(person, caller);
    }

    private static Instruction instruct(
            Editions.Situation situation, Whereabouts request, Pick pick, Language language) {
        Edition edition = situation.edition();
        Position position = request.position();
        Optional<Seat> seat = edition.seatOf(pick, position, request.heading());
        Profile profile = requireNonNullElse(
                request.profile(), Profile.of(seat.map(Seat::profile).orElse(Mobility.WALK)));
        boolean needs =
                requireNonNullElse(request.needs(), seat.filter(Seat::needs).isPresent());
        Choice choice = edition.ruleFor(
                        profile,
                        position,
                        request.previous(),
                        new Seeker(situation.rooms(), 1, needs, pick, request.heading(), null, false))
                .flatMap(ShelterRule::choose)
                .orElseThrow(() -> edition.guide(profile).whyNoWay(position, needs));
        return edition.describe(choice, profile, needs, language, Timestamps.now());
    }

    /** Lists the shelters that are not closed and are fit for the published plan's hazard, with the room left in each. */
    @Open
    @GetMapping("/shelters")
    ResponseEntity<Features<ShelterRoom>> listRooms(@PathVariable String area, Page page) {
        LastKnown.Reading<Editions.Situation> reading = read(area);
        Editions.Situation situation = reading.value();
        List<Feature<ShelterRoom>> shelters = situation.edition().guide(Profile.WALK).shelters().stream()
                .map(shelter -> new Feature<>(
                        shelter.id(),
                        shelter.position().toPoint(),
                        ShelterRoom.of(shelter, situation.rooms(), reading.stale())))
                .toList();
        return uncached(page.features(shelters, ShelterRoom.class));
    }

    /** Shows that the service can be reached. It reads nothing, not even whether the area exists. */
    @Open
    @GetMapping("/ping")
    ResponseEntity<Pong> ping(@PathVariable String area) {
        return uncached(PONG);
    }

    private LastKnown.Reading<Editions.Situation> read(String area) {
        return lastKnown.read(() -> editions.situation(area), () -> editions.remembered(area));
    }

    private static <T> ResponseEntity<T> uncached(T body) {
        return ResponseEntity.ok().cacheControl(CacheControl.noStore()).body(body);
    }
}
