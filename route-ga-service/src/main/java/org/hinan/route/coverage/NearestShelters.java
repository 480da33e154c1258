package org.hinan.route.coverage;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Words;
import org.hinan.network.town.Link;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.platform.json.Round;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/** The shortest walks to the nearest open shelter from all of an area, found in one search. */
final class NearestShelters {

    private static final List<Integer> BAND_SECONDS = List.of(300, 600, 900, 1200, 1800, 3600);

    private final Snapshot snapshot;
    private final Profile profile;
    private final WalkGraph streets;
    private final ShelterEntrances shelters;
    private final WalksTo walks;

    NearestShelters(Snapshot snapshot, @Nullable Profile chosen, Shelter.@Nullable Kind kind) {
        this.snapshot = snapshot.requireRoads();
        profile = requireNonNullElse(chosen, Profile.WALK);
        streets = snapshot.walkGraph(profile.mode());
        shelters = snapshot.requireOpenShelters(profile.mode()).only(shelter -> kind == null || shelter.kind() == kind);
        if (kind != null && shelters.shelters().isEmpty()) {
            throw ApiException.unprocessable(
                    "The area's roads reach no open shelter of kind '%s'. Import one, or leave 'kind' out."
                            .formatted(Words.of(kind)));
        }
        walks = new WalksTo(streets, shelters.destinations(), 0);
    }

    Features<WalkingTime> links(Page page) {
        StreetNetwork network = snapshot.network();
        Stream<Integer> walkable = IntStream.range(page.first(), network.linkCount())
                .filter(link -> streets.base().usable(link)
                        && page.shows(network.link(link).line()))
                .boxed();
        return page.features(walkable, link -> link, WalkingTime.class, this::fromMiddleOf)
                .from(snapshot);
    }

    private Feature<WalkingTime> fromMiddleOf(int number) {
        Link link = snapshot.network().link(number);
        Spot middle = new Spot(number, snapshot.network().length(number) / 2);
        Snap snap = new Snap(
                snapshot.network().positionOf(middle), middle, 0, streets.base().component(number));
        WalkingTime time = walks.from(streets.origins(snap))
                .map(walk -> new WalkingTime(
                        link.id(),
                        link.road().name(),
                        Round.seconds(walk.length() / profile.speed()),
                        Round.metres(walk.length()),
                        shelters.shelters().get(walk.destination()).id()))
                .orElseGet(() -> new WalkingTime(link.id(), link.road().name(), null, null, null));
        return new Feature<>(link.id(), link.line(), time);
    }

    Coverage coverage(List<Party> parties) {
        Snapper snapper = new Snapper(streets.base());
        double[] seconds = parties.stream()
                .mapToDouble(party -> shelters.bestJoined(snapper.candidates(party.position()))
                        .flatMap(snap -> walks.from(streets.origins(snap))
                                .map(walk -> (snap.distanceMetres() + walk.length()) / profile.speed()))
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        DoubleToLongFunction within = limit -> IntStream.range(0, seconds.length)
                .filter(party -> seconds[party] <= limit)
                .mapToLong(party -> parties.get(party).size())
                .sum();
        long persons = within.applyAsLong(Double.POSITIVE_INFINITY);
        return new Coverage(
                persons,
                BAND_SECONDS.stream()
                        .map(limit -> new Coverage.Band(limit, within.applyAsLong(limit)))
                        .toList(),
                persons - within.applyAsLong(Double.MAX_VALUE),
                profile,
                snapshot.basis());
    }
}
