package org.hinan.restoration.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.Timeline;
import org.hinan.restoration.model.TravelTimes;

/**
 * An order of the sites that sees roads and not single links. One repair in a row of landslides gains nothing until the rest are
 * done. So each trip offers what it stands to gain, divided by the days of work left on its quickest way, to every site on that
 * way, and the reachable site with the most offers goes next.
 */
final class PathGreedy {
    /** More trips cost time, and hardly change the order. */
    private static final int MOST_TRIPS = 5_000;

    /** Keeps a way with no days of work left from offering infinitely much. */
    private static final double LEAST_DAYS = 1e-6;

    private final RestorationModel model;
    private final int[] sites;
    private final double[] days;
    private final List<Trip> trips = new ArrayList<>();

    private record Trip(int from, int to, int[] sites) {}

    PathGreedy(RestorationModel model, int[] sites) {
        this.model = model;
        this.sites = sites;
        days = new double[model.problem().sites().size()];
        IntStream.of(sites).forEach(site -> days[site] = Incumbent.leastDays(model, site));
        TravelTimes times = model.freshTimes();
        int places = model.problem().demand().count();
        double[] gains = IntStream.range(0, places * places)
                .mapToDouble(pair -> pair / places < pair % places ? gain(times, pair / places, pair % places) : 0)
                .toArray();
        int[] pairs =
                IntStream.range(0, gains.length).filter(pair -> gains[pair] > 0).toArray();
        IntArrays.stableSort(pairs, (a, b) -> Double.compare(gains[b], gains[a]));
        for (int pair : Arrays.copyOf(pairs, Math.min(MOST_TRIPS, pairs.length))) {
            int from = pair / places;
            int to = pair % places;
            trips.add(new Trip(
                    from,
                    to,
                    IntStream.of(sites)
                            .filter(site -> model.usage().carries(site, from, to))
                            .toArray()));
        }
    }

    private double gain(TravelTimes times, int from, int to) {
        return model.problem().demand().sharesOf(from)[to]
                * (times.minutes(from, to) - model.usage().restoredMinutes(from, to));
    }

    /** A higher {@code haste} favours the ways that are nearly open. At 1, an offer is gain for each day of work. */
    int[] order(double haste, Progress progress) {
        TravelTimes times = model.freshTimes();
        model.problem().underWay().forEach(repair -> times.repair(repair.site()));
        Timeline timeline = model.newTimeline();
        IntArrayList left = new IntArrayList(sites);
        while (!left.isEmpty()) {
            progress.report(0);
            double[] offers = offers(times, timeline, haste);
            left.sort((a, b) ->
                    offers[a] != offers[b] ? Double.compare(offers[b], offers[a]) : Double.compare(days[a], days[b]));
            int site = left.intStream()
                    .filter(next -> timeline.soonestCrew(next) != Timeline.NOBODY)
                    .findFirst()
                    .orElseThrow();
            left.rem(site);
            timeline.add(timeline.soonestCrew(site), site);
            times.repair(site);
        }
        return timeline.workList().sites();
    }

    private double[] offers(TravelTimes times, Timeline timeline, double haste) {
        double[] offers = new double[days.length];
        for (Trip trip : trips) {
            double gain = gain(times, trip.from(), trip.to());
            if (gain > 0) {
                double work = LEAST_DAYS;
                for (int site : trip.sites()) {
                    work += timeline.has(site) ? 0 : days[site];
                }
                double offer = gain / Math.pow(work, haste);
                for (int site : trip.sites()) {
                    offers[site] += offer;
                }
            }
        }
        return offers;
    }
}
