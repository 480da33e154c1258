package org.hinan.network.town;

import java.util.List;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;

/**
 * People who stay together.
 *
 * @param size persons
 * @param speed free walking speed in metres a second
 * @param assumed the fields that were estimated or defaulted; {@link #ESTIMATED} means the party itself
 * @param profile that of its least mobile member
 * @param needs whether it needs a welfare shelter
 */
public record Party(
        String id, Position position, int size, double speed, List<String> assumed, Mobility profile, boolean needs) {

    /** In {@code assumed}: nobody counted these people, they were worked out from the buildings. */
    public static final String ESTIMATED = "party";

    public static final double DEFAULT_SPEED = 1.1;

    private static final double SAME_PLACE_METRES = 1;

    /** A party on foot, with no needs. */
    public Party(String id, Position position, int size, double speed, List<String> assumed) {
        this(id, position, size, speed, assumed, Mobility.WALK, false);
    }

    /** Some or all of these people, under an id of their own. */
    public Party part(String newId, int persons) {
        return new Party(newId, position, persons, speed, assumed, profile, needs);
    }

    /** Whether something at a place, with this party's id, is this party. */
    public boolean isAt(Position place) {
        return Wgs84.roughMetres(place, position) <= SAME_PLACE_METRES;
    }

    public boolean estimated() {
        return assumed.contains(ESTIMATED);
    }
}
