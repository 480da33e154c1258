package org.hinan.shelter.walking;

import java.util.List;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.shelter.seating.Times;
import org.locationtech.jts.geom.Coordinate;

/** Times as the crow flies, which is how the paper predicts them. A shelter that no street leads to stays out of reach. */
final class StraightTimes implements Times {

    private final Times streets;
    private final List<Party> parties;
    private final Coordinate[] starts;
    private final Coordinate[] doors;

    StraightTimes(Times streets, LocalProjection projection, List<Party> parties, List<Shelter> shelters) {
        this.streets = streets;
        this.parties = parties;
        starts = parties.stream()
                .map(party -> projection.toMetres(party.position()))
                .toArray(Coordinate[]::new);
        doors = shelters.stream()
                .map(shelter -> projection.toMetres(shelter.position()))
                .toArray(Coordinate[]::new);
    }

    @Override
    public float seconds(int party, int shelter) {
        return straight(party, shelter, streets.seconds(party, shelter));
    }

    @Override
    public void row(int party, float[] seconds) {
        streets.row(party, seconds);
        for (int shelter = 0; shelter < doors.length; shelter++) {
            seconds[shelter] = straight(party, shelter, seconds[shelter]);
        }
    }

    private float straight(int party, int shelter, float byStreets) {
        if (byStreets == Float.POSITIVE_INFINITY) {
            return byStreets;
        }
        double east = starts[party].x - doors[shelter].x;
        double north = starts[party].y - doors[shelter].y;
        return (float)
                (Math.sqrt(east * east + north * north) / parties.get(party).speed());
    }

    /** Looks at every pair, in O(ps). The greedy rule, which these times are for, never asks. */
    @Override
    public float ceiling() {
        float[] row = new float[doors.length];
        float longest = 0;
        for (int party = 0; party < starts.length; party++) {
            row(party, row);
            for (float seconds : row) {
                longest = Float.isFinite(seconds) ? Math.max(longest, seconds) : longest;
            }
        }
        return longest;
    }
}
