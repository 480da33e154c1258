package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Words;
import org.hinan.network.testing.SharedFiles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Seeded problems, and the case of fifteen towns. */
public final class Problems {
    private Problems() {}

    /**
     * Sparse and heavily damaged, with loops, parallel links, zero times and days, places that share a node, sites in a row on one
     * link, late crews, and now and then work that is under way.
     */
    public static RestorationProblem awkward(Random random, int mostSites, int mostCrews, boolean withDepots) {
        int nodeCount = 2 + random.nextInt(mostSites);
        int linkCount = nodeCount + random.nextInt(1 + mostSites / 3);
        RoadNetwork roads = new RoadNetwork(
                nodeCount,
                IntStream.range(0, linkCount).map(link -> link % nodeCount).toArray(),
                random.ints(linkCount, 0, nodeCount).toArray(),
                random.ints(linkCount, 0, 30).mapToDouble(units -> units * 0.7).toArray());
        boolean twins = random.nextInt(3) == 0;
        List<Crew> crews = new ArrayList<>();
        for (int left = 1 + random.nextInt(mostCrews); left > 0; left--) {
            OptionalInt depot = withDepots && random.nextInt(8) > 0
                    ? OptionalInt.of(random.nextInt(twins ? 2 : nodeCount))
                    : OptionalInt.empty();
            crews.add(new Crew(depot, random.nextInt(4) == 0 ? random.nextInt(4) : 0));
        }
        List<Site> sites = new ArrayList<>();
        for (int left = mostSites - random.nextInt(1 + mostSites / 3); left > 0; left--) {
            double[] days = random.ints(crews.size(), 0, 11)
                    .mapToDouble(halves -> halves > 9 ? Site.CANNOT : halves / 2.0)
                    .toArray();
            if (twins) {
                Arrays.fill(days, days[0]);
            }
            double along = random.nextInt(4) / 3.0;
            Effect effect = random.nextInt(4) > 0 ? Effect.CLOSED : Effect.ONE_LANE;
            int link = random.nextInt(linkCount);
            sites.add(random.nextBoolean() ? new Site(link, effect, days) : new Site(link, effect, days, along, along));
        }
        int[] places = random.ints(2 + random.nextInt(6), 0, nodeCount).toArray();
        int[] trips = random.ints(places.length * (long) places.length, 0, 3).toArray();
        trips[1] = 1;
        Demand demand = random.nextBoolean()
                ? Demand.even(places)
                : new Demand(places, (from, to) -> trips[from * places.length + to]);
        boolean replanned = random.nextInt(4) == 0;
        return new RestorationProblem(
                roads,
                sites,
                crews,
                demand,
                10 + 70 * random.nextDouble(),
                replanned ? 2 : 0,
                replanned ? List.of(new Repair(0, 0, 1, 3.5)) : List.of());
    }

    /** Like the paper's case: 15 towns, 20 links, 10 sites and 4 crews of different speeds. */
    public static RestorationProblem likeThePapers(Random random) {
        int[] from = new int[20];
        int[] to = new int[20];
        for (int link = 0; link < 20; link++) {
            from[link] = link < 14 ? link + 1 : random.nextInt(15);
            to[link] = link < 14 ? random.nextInt(link + 1) : (from[link] + 1 + random.nextInt(14)) % 15;
        }
        RoadNetwork roads = new RoadNetwork(
                15, from, to, random.ints(20, 10, 70).asDoubleStream().toArray());
        List<Site> sites = IntStream.of(IntArrays.shuffle(IntStream.range(0, 20).toArray(), random))
                .limit(10)
                .mapToObj(link -> {
                    double work = 7 + random.nextInt(55);
                    double[] days = random.doubles(4, 0.6, 1.5)
                            .map(slowness -> Math.rint(work * slowness))
                            .toArray();
                    return new Site(link, random.nextInt(10) < 6 ? Effect.CLOSED : Effect.ONE_LANE, days);
                })
                .toList();
        return new RestorationProblem(
                roads,
                sites,
                Collections.nCopies(4, Crew.ANYWHERE),
                Demand.even(IntStream.range(0, 15).toArray()),
                240);
    }

    public static RestorationProblem fifteenTowns() {
        JsonNode json = JsonMapper.shared().readTree(SharedFiles.get("cases/restoration/fifteen-towns.json"));
        JsonNode links = json.get("links");
        List<String> towns = Stream.concat(column(links, "from").stream(), column(links, "to").stream())
                .distinct()
                .toList();
        RoadNetwork roads = new RoadNetwork(
                towns.size(),
                column(links, "from").stream().mapToInt(towns::indexOf).toArray(),
                column(links, "to").stream().mapToInt(towns::indexOf).toArray(),
                links.valueStream()
                        .mapToDouble(link -> link.get("time").asDouble())
                        .toArray());
        List<String> crews = column(json.get("crews"), "id");
        List<Site> sites = json.get("damage")
                .valueStream()
                .map(site -> new Site(
                        column(links, "id").indexOf(site.get("link").asString()),
                        Words.parse(Effect.class, site.get("effect").asString()).orElseThrow(),
                        crews.stream()
                                .mapToDouble(
                                        crew -> site.get("repairDays").get(crew).asDouble())
                                .toArray()))
                .toList();
        return new RestorationProblem(
                roads,
                sites,
                Collections.nCopies(crews.size(), Crew.ANYWHERE),
                Demand.even(IntStream.range(0, towns.size()).toArray()),
                json.get("horizon").asDouble());
    }

    private static List<String> column(JsonNode rows, String field) {
        return rows.valueStream().map(row -> row.get(field).asString()).toList();
    }
}
