package org.hinan.platform.route;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Directions;
import org.hinan.network.walk.Itinerary;
import org.hinan.network.walk.Language;
import org.hinan.network.walk.Profile;
import org.hinan.network.walk.Step;
import org.hinan.platform.json.Round;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A way to walk.
 *
 * @param length metres along the roads, and on from them to a shelter; the way from a point to its road is not included
 * @param offRoad the metres of the length that lie between the end of the geometry and the shelter, in a straight line
 * @param risk the sum over its links, under the scenario's model
 * @param duration seconds at the profile's speed, with no crowd
 * @param links the ids of the links walked, in order; the first and the last may be walked in part
 * @param shelter where it ends, if that is a shelter
 */
public record Route(
        double length,
        double offRoad,
        double risk,
        double duration,
        List<String> links,
        Geometry geometry,
        List<Step> steps,
        @Nullable ShelterName shelter) {

    /** A shelter at the end of a route. */
    public record ShelterName(
            String id,
            String name,
            Position position,
            boolean welfare,
            @Nullable String address,
            @Nullable String phone) {

        public static ShelterName of(Shelter shelter) {
            return new ShelterName(
                    shelter.id(),
                    shelter.name(),
                    shelter.position(),
                    shelter.welfare(),
                    shelter.address(),
                    shelter.phone());
        }
    }

    /** The same route, with other directions. */
    public Route with(List<Step> otherSteps) {
        return new Route(length, offRoad, risk, duration, links, geometry, otherSteps, shelter);
    }

    public static Route of(
            StreetNetwork network, Itinerary walk, Profile profile, Language language, @Nullable Shelter shelter) {
        Directions directions = new Directions(network, language);
        return new Route(
                Round.metres(walk.length()),
                Round.metres(walk.offRoad()),
                Round.fine(walk.risk()),
                Round.seconds(walk.length() / profile.speed()),
                walk.pieces().stream()
                        .map(piece -> network.link(piece.link()).id())
                        .toList(),
                network.lineOf(walk.pieces()),
                shelter == null ? directions.along(walk, null) : directions.toShelter(walk, shelter),
                shelter == null ? null : ShelterName.of(shelter));
    }
}
