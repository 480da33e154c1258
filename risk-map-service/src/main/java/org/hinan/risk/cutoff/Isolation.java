package org.hinan.risk.cutoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;

/**
 * Estimates the chance that debris cuts each building off from every shelter, by Monte Carlo sampling.
 *
 * <p>A building blocks a link if it collapses and its debris reaches far enough. Debris that blocks a far link blocks
 * every nearer one, so one number u for each building, drawn evenly from 0 to 1, settles both its collapse and its
 * reach: it blocks just those links whose chance of being blocked by it, on the risk map, is over u.
 *
 * <p>The streets are first contracted to a {@link DebrisGraph}, and each sample is one union-find over that. The
 * retrofit gain of a building is exact in each sample: it is the people on the islands that its own blocked edges
 * would join to a shelter. With e places that can be blocked and g groups of doors, a sample takes about O(e log e + g).
 * Every link is taken as two-way, and private ways as open.
 */
public final class Isolation {

    public static final int MIN_SAMPLES = 10;
    public static final int MAX_SAMPLES = 100_000;

    /** The samples are dealt into this many batches on any machine, so that sums are rounded alike. */
    private static final int BATCHES = 8;

    private final Town town;
    private final int samples;
    private final DebrisGraph graph;
    private final Residents residents;

    private Isolation(Town town, int samples, Progress progress) {
        this.town = town;
        this.samples = samples;
        Outlines footprints = new Outlines(
                town.buildings().stream().map(Building::footprint).toList(), SimplePointInAreaLocator::new);
        graph = new DebrisGraph(town, footprints);
        residents = new Residents(town, graph, footprints, progress);
    }

    /** Runs on the common fork-join pool, or on the caller's. Any of its threads may report progress. */
    public static Outcome estimate(Town town, int samples, long seed, Progress progress) {
        Check.range("samples", samples, MIN_SAMPLES, MAX_SAMPLES);
        Isolation isolation = new Isolation(town, samples, progress.part(0, 0.2));
        return isolation.summarise(isolation.sample(seed, progress.part(0.2, 1)));
    }

    private Tally sample(long seed, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        List<Tally> batches = IntStream.range(0, BATCHES)
                .parallel()
                .mapToObj(batch -> {
                    Sampler sampler =
                            new Sampler(graph, residents, town.districts().size());
                    for (int sample = batch; sample < samples; sample += BATCHES) {
                        sampler.play(new Draws(seed, sample));
                        progress.report((double) done.incrementAndGet() / samples);
                    }
                    return sampler.tally();
                })
                .toList();
        Tally total = batches.get(0);
        batches.subList(1, BATCHES).forEach(total::add);
        return total;
    }

    private Outcome summarise(Tally tally) {
        List<Outcome.Home> homes = IntStream.range(0, town.buildings().size())
                .mapToObj(building -> home(building, tally))
                .toList();
        List<Outcome.Gain> retrofit = IntStream.range(0, town.buildings().size())
                .filter(building -> tally.personsFreedByBuilding[building] > 0)
                .mapToObj(building ->
                        new Outcome.Gain(building, (double) tally.personsFreedByBuilding[building] / samples))
                .sorted(Comparator.comparingDouble(Outcome.Gain::persons).reversed())
                .toList();
        List<Outcome.Population> populations = populations(tally);
        int area = town.districts().size();
        return new Outcome(
                homes, populations.subList(0, area), populations.get(area), residents.personsOffNetwork(), retrofit);
    }

    private Outcome.Home home(int building, Tally tally) {
        int group = residents.groupOfBuilding[building];
        long persons = residents.personsInBuilding[building];
        if (group == Residents.OFF_NETWORK) {
            return new Outcome.Home(Outcome.Standing.OFF_NETWORK, null, persons);
        }
        if (residents.isAlwaysCutOff(group)) {
            return new Outcome.Home(Outcome.Standing.CUT_OFF, Estimate.CERTAIN, persons);
        }
        return new Outcome.Home(
                Outcome.Standing.CONNECTED, Estimate.ofChance(tally.timesCutOffByGroup[group], samples), persons);
    }

    /** Those of the districts, and last that of the area. */
    private List<Outcome.Population> populations(Tally tally) {
        int area = town.districts().size();
        long[] persons = new long[area + 1];
        long[] always = new long[area + 1];
        for (int group = 0; group < residents.persons.length; group++) {
            long stranded = residents.isAlwaysCutOff(group) ? residents.persons[group] : 0;
            persons[area] += residents.persons[group];
            always[area] += stranded;
            if (residents.districts[group] != Outlines.NONE) {
                persons[residents.districts[group]] += residents.persons[group];
                always[residents.districts[group]] += stranded;
            }
        }
        List<Outcome.Population> populations = new ArrayList<>();
        for (int at = 0; at <= area; at++) {
            Estimate cutOff = Estimate.ofMean(
                    tally.personsByDistrict[at], tally.squaresByDistrict[at], samples, (double) persons[at]);
            Estimate anyone =
                    always[at] > 0 ? Estimate.CERTAIN : Estimate.ofChance(tally.timesAnyoneByDistrict[at], samples);
            populations.add(new Outcome.Population(persons[at], always[at], cutOff, anyone));
        }
        return populations;
    }
}
