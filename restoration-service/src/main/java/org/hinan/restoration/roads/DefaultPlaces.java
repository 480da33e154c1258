package org.hinan.restoration.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Spot;
import org.hinan.network.town.District;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Coordinate;

/**
 * The places of an area when the caller names none: its shelters and district centres, or else its junctions.
 *
 * @param places on the main network, no two with the same nearest node
 * @param candidates how many there were before thinning
 * @param offNetwork the shelters and districts that are too far from the main network
 * @param junctions whether junctions stand in, for want of two shelters or districts
 */
public record DefaultPlaces(List<Place> places, int candidates, int offNetwork, boolean junctions) {
    /** Scoring a schedule costs the square of this. */
    public static final int MOST = 100;

    public static DefaultPlaces of(DrivingNetwork network, List<Shelter> shelters, List<District> districts) {
        List<Map.Entry<String, Position>> points = new ArrayList<>();
        shelters.forEach(shelter -> points.add(Map.entry(shelter.name(), shelter.position())));
        for (District district : districts) {
            Coordinate inside = district.outline().getInteriorPoint().getCoordinate();
            points.add(Map.entry(district.name(), Position.of(inside)));
        }
        Map<Integer, Place> byNode = new LinkedHashMap<>();
        int offNetwork = 0;
        for (Map.Entry<String, Position> point : points) {
            Spot spot = network.snap(point.getValue()).orElse(null);
            if (spot == null) {
                offNetwork++;
            } else {
                byNode.putIfAbsent(network.nearerEnd(spot), new Place(point.getKey(), point.getValue(), spot));
            }
        }
        boolean junctions = byNode.size() < 2;
        List<Place> all = junctions
                ? network.junctions().stream()
                        .map(node -> new Place(null, network.positionOf(node), network.spotOf(node)))
                        .toList()
                : List.copyOf(byNode.values());
        return new DefaultPlaces(spread(network, all, MOST), all.size(), offNetwork, junctions);
    }

    /** Keeps so many places by taking, each time, the one farthest from those kept. It takes O(places × most). */
    static List<Place> spread(DrivingNetwork network, List<Place> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        List<Coordinate> points = all.stream()
                .map(place -> network.streets()
                        .shape(place.spot().link())
                        .pointAt(place.spot().offset()))
                .toList();
        double[] gaps = new double[all.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        List<Place> kept = new ArrayList<>();
        int next = 0;
        while (kept.size() < most) {
            kept.add(all.get(next));
            Coordinate latest = points.get(next);
            gaps[next] = -1;
            for (int index = 0; index < gaps.length; index++) {
                gaps[index] = Math.min(gaps[index], latest.distance(points.get(index)));
                if (gaps[index] > gaps[next]) {
                    next = index;
                }
            }
        }
        return kept;
    }
}
