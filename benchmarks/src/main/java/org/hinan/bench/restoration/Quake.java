package org.hinan.bench.restoration;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.Demand;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.roads.DefaultPlaces;
import org.hinan.restoration.roads.DrivingNetwork;

/** Seeded damage on a real road network: 200 sites, 20 crews at five depots, and 100 places that lie far apart. */
final class Quake {
    private static final int SITES = 200;
    private static final int CREWS = 20;
    private static final int DEPOTS = 5;

    private Quake() {}

    /** With {@code onRoutes}, each site is on the quickest way between two places. Otherwise it is on any link at all. */
    static RestorationProblem draw(DrivingNetwork network, boolean onRoutes) {
        Random random = new Random(1);
        RoadNetwork roads = network.roads();
        int[] places = DefaultPlaces.of(network, List.of(), List.of()).places().stream()
                .mapToInt(place -> network.nearerEnd(place.spot()))
                .toArray();
        ShortestPaths paths = roads.shortestPaths(roads.minutes());
        Set<Integer> links = new LinkedHashSet<>();
        while (links.size() < SITES) {
            paths.reset();
            paths.addSource(places[random.nextInt(places.length)], 0);
            paths.settleAll();
            int[] arcs = paths.arcsTo(places[random.nextInt(places.length)]);
            if (arcs.length > 0) {
                links.add(onRoutes ? arcs[random.nextInt(arcs.length)] / 2 : random.nextInt(roads.linkCount()));
            }
        }
        int[] depots = random.ints(DEPOTS, 0, places.length)
                .map(place -> places[place])
                .toArray();
        List<Crew> crews = IntStream.range(0, CREWS)
                .mapToObj(crew -> Crew.basedAt(depots[crew % DEPOTS]))
                .toList();
        double[] slowness = random.doubles(CREWS, 0.7, 1.4).toArray();
        List<Site> sites = new ArrayList<>();
        for (int link : links) {
            double work = 1 + random.nextInt(20);
            Effect effect = random.nextInt(10) < 7 ? Effect.CLOSED : Effect.ONE_LANE;
            sites.add(new Site(
                    link,
                    effect,
                    DoubleStream.of(slowness)
                            .map(factor -> Math.ceil(work * factor))
                            .toArray()));
        }
        return new RestorationProblem(
                roads, sites, crews, Demand.even(places), 2 * roads.longestTripMinutes(places, Progress.NONE));
    }
}
