package org.hinan.bench.shelters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Seeded people and shelters on a town's streets. Three people in four stand near a link drawn evenly, so they are dense
 * where the streets are, and the fourth near one of ten hot spots. The shelters stand near links drawn evenly, and have
 * 5% more places than there are people, so most of them fill.
 */
public record Metropolis(List<Party> parties, List<Shelter> shelters) {

    private static final int HOT_SPOTS = 10;
    private static final double HOT_SPOT_METRES = 1_000;
    private static final double ROADSIDE_METRES = 15;
    private static final double PLACES_PER_PERSON = 1.05;

    /** The shelters and hot spots are in the same places for any number of people. */
    public static Metropolis draw(ModeGraph graph, int people, int shelterCount) {
        StreetNetwork network = graph.network();
        Random random = new Random(1);
        int[] links = mainLinks(graph);
        double[] weights = random.doubles(shelterCount, 1, 5).toArray();
        double placesPerWeight =
                PLACES_PER_PERSON * people / Arrays.stream(weights).sum();
        List<Shelter> shelters = new ArrayList<>();
        for (double weight : weights) {
            String id = "s" + shelters.size();
            shelters.add(new Shelter(
                    id,
                    id,
                    beside(links, network, random),
                    null,
                    (int) (weight * placesPerWeight),
                    Shelter.Kind.SHELTER,
                    Shelter.Status.OPEN,
                    null,
                    List.of()));
        }
        List<int[]> hotSpots = Stream.generate(() -> around(links[random.nextInt(links.length)], links, network))
                .limit(HOT_SPOTS)
                .toList();
        List<Party> parties = new ArrayList<>();
        for (int party = 0; party < people; party++) {
            int[] near = random.nextInt(4) == 0 ? hotSpots.get(random.nextInt(HOT_SPOTS)) : links;
            double speed = random.nextInt(100, 151) / 100.0;
            parties.add(new Party("p" + party, beside(near, network, random), 1, speed, List.of()));
        }
        return new Metropolis(parties, shelters);
    }

    /** The links of the largest connected network. */
    public static int[] mainLinks(ModeGraph graph) {
        return IntStream.range(0, graph.network().linkCount())
                .filter(graph::usable)
                .boxed()
                .collect(Collectors.groupingBy(graph::component))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow()
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] around(int centre, int[] links, StreetNetwork network) {
        Envelope middle = network.shape(centre).envelope();
        return Arrays.stream(links)
                .filter(link -> network.shape(link).envelope().distance(middle) <= HOT_SPOT_METRES)
                .toArray();
    }

    private static Position beside(int[] links, StreetNetwork network, Random random) {
        Polyline shape = network.shape(links[random.nextInt(links.length)]);
        Coordinate point = shape.pointAt(random.nextDouble() * shape.length());
        return network.projection()
                .toDegrees(
                        point.x + random.nextGaussian() * ROADSIDE_METRES,
                        point.y + random.nextGaussian() * ROADSIDE_METRES);
    }
}
