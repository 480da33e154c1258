package org.hinan.shelter.survey;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Cores;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.districts.Ward;
import org.hinan.shelter.walking.PartyWalks;
import org.locationtech.jts.geom.Geometry;

/** The tables of a ward, measured on its streets with one search for each shelter. */
public final class Survey {
    /** Each takes four bytes. */
    private static final long MAX_CROSSINGS = 10_000_000;

    private static final int[] NONE = {};

    private final WalkGraph streets;
    private final List<Placement.Placed> districts;
    private final Outlines outlines;
    private final Crossings crossings;
    private final List<Integer> withSeveralShelters;
    private final List<Column> columns;

    /** One shelter's walks, by district. */
    private record Column(Shelter shelter, double[] metres, int[][] crosses, boolean offRoad) {
        long entries() {
            return Stream.of(crosses).mapToLong(crossed -> crossed.length).sum();
        }
    }

    /**
     * Measures the walks, to a tenth of a metre. It keeps only the shelters that a district can reach, since one that must stay
     * empty would only distort the deviation.
     *
     * @param riskPenalty the seconds of walking that one unit of risk is worth, as for the routes that phones are given
     * @param shareDistricts whether a walk to one of a district's several shelters does not count as crossing that district
     */
    public Survey(
            WalkGraph streets,
            ShelterEntrances shelters,
            List<Placement.Placed> districts,
            double riskPenalty,
            boolean shareDistricts,
            Progress progress) {
        List<Shelter> candidates = shelters.shelters();
        Ward.requireWithinLimits(districts.size(), candidates.size());
        this.streets = streets;
        this.districts = districts;
        List<Geometry> inMetres =
                districts.stream().map(Placement.Placed::outline).toList();
        outlines = new Outlines(inMetres);
        crossings = new Crossings(streets.network(), inMetres);
        int[] hosted = new int[districts.size()];
        candidates.forEach(shelter -> hostsOf(shelter).forEach(district -> hosted[district]++));
        withSeveralShelters = IntStream.range(0, hosted.length)
                .filter(district -> hosted[district] > 1)
                .boxed()
                .toList();
        AtomicLong entries = new AtomicLong();
        Column[] measured = new Column[candidates.size()];
        Cores.forEach(measured.length, progress, index -> {
            measured[index] = measure(
                    candidates.get(index),
                    PartyWalks.search(streets, List.of(shelters.destinations().get(index)), riskPenalty),
                    hostsOf(candidates.get(index))
                            .filter(district -> shareDistricts && hosted[district] > 1)
                            .toArray());
            if (entries.addAndGet(measured[index].entries()) > MAX_CROSSINGS) {
                throw new BadInputException(
                        "The walks from %d districts to %d shelters cross a district over %d times. Plan a part at a time."
                                .formatted(districts.size(), candidates.size(), MAX_CROSSINGS));
            }
        });
        columns = Stream.of(measured)
                .filter(column -> DoubleStream.of(column.metres()).anyMatch(Double::isFinite))
                .toList();
    }

    private IntStream hostsOf(Shelter shelter) {
        return outlines.at(streets.network().projection().toMetres(shelter.position()));
    }

    private Column measure(Shelter shelter, WalksTo walks, int[] exempt) {
        double[] metres = new double[districts.size()];
        int[][] crosses = new int[districts.size()][];
        Arrays.fill(metres, Double.POSITIVE_INFINITY);
        Arrays.fill(crosses, NONE);
        boolean offRoad = false;
        for (int district = 0; district < metres.length; district++) {
            WalksTo.Walk walk = walks.from(districts.get(district).origins()).orElse(null);
            if (walk != null) {
                offRoad |= walk.offRoad() >= Cautions.FAR_METRES;
                metres[district] = Math.rint(10 * walk.length()) / 10;
                BitSet crossed = crossings.along(walks.itinerary(walk));
                crossed.clear(district);
                IntStream.of(exempt).forEach(crossed::clear);
                crosses[district] = crossed.stream().toArray();
            }
        }
        return new Column(shelter, metres, crosses, offRoad);
    }

    /** In the ward's order. */
    public List<Shelter> shelters() {
        return columns.stream().map(Column::shelter).toList();
    }

    /** How many of them lie so far from a road that their walks end in a straight line. */
    public long sheltersOffRoad() {
        return columns.stream().filter(Column::offRoad).count();
    }

    /** The districts that hold more than one shelter. */
    public List<Integer> withSeveralShelters() {
        return withSeveralShelters;
    }

    /** The districts of which much belongs to another as well. */
    public List<Integer> overlapping() {
        return IntStream.range(0, districts.size())
                .filter(outlines::liesInAnother)
                .boxed()
                .toList();
    }

    public Ward ward(int[] populations, int[] capacities) {
        return new Ward(
                populations,
                IntStream.range(0, districts.size())
                        .mapToObj(outlines::neighboursOf)
                        .toArray(int[][]::new),
                capacities,
                IntStream.range(0, districts.size())
                        .mapToObj(district -> columns.stream()
                                .mapToDouble(column -> column.metres()[district])
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, districts.size())
                        .mapToObj(district -> columns.stream()
                                .map(column -> column.crosses()[district])
                                .toArray(int[][]::new))
                        .toArray(int[][][]::new));
    }
}
