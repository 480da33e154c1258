package org.hinan.risk.cutoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Building;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.junit.jupiter.api.Test;

class RandomTownsTest {

    private static final int SAMPLES = 10;
    private static final int SIDE = 4;
    private static final double BLOCK_METRES = 40;

    //  A--B--C  D      A grid with links missing, narrow lanes, a gate and a closed part.
    //  |     |  |
    //  E--F--G--H
    private static Town randomTown(int seed) {
        Random random = new Random(seed);
        StreetNetwork network = randomStreets(random);
        double span = BLOCK_METRES * (SIDE - 1);
        List<Building> houses = IntStream.range(0, 30)
                .mapToObj(number -> Towns.house(
                        "h" + number, random.nextDouble(-8, span), random.nextDouble(-8, span), random.nextInt(1, 7)))
                .toList();
        List<Party> people = Stream.generate(
                        () -> Towns.party(random.nextDouble(span), random.nextDouble(span), random.nextInt(1, 9)))
                .limit(30)
                .toList();
        List<Shelter> shelters = IntStream.range(0, 2)
                .mapToObj(number ->
                        DrawnTown.shelter("s" + number, random.nextDouble(span), random.nextDouble(span), 100))
                .toList();
        Piece part = new Piece(random.nextInt(network.linkCount()), 10, 25);
        Closure closure = new Closure("c", false, Effect.CLOSED, null, null, List.of(part), null);
        Mode mode = seed % 3 == 0 ? Mode.DRIVE : Mode.WALK;
        return Towns.of(network, mode, shelters, houses, people, List.of(), List.of(closure));
    }

    private static StreetNetwork randomStreets(Random random) {
        DrawnTown town = new DrawnTown().barrier((char) ('A' + random.nextInt(SIDE * SIDE)), Mode.values());
        for (int node = 0; node < SIDE * SIDE; node++) {
            int row = node / SIDE;
            town.node((char) ('A' + node), BLOCK_METRES * (node % SIDE), BLOCK_METRES * row);
            for (int next : new int[] {node % SIDE < SIDE - 1 ? node + 1 : -1, node - SIDE}) {
                if (next >= 0 && random.nextInt(5) > 0) {
                    String roadClass = random.nextInt(8) == 0 ? "path" : "residential";
                    Set<Mode> modes = random.nextInt(8) == 0 ? Set.of(Mode.WALK) : Set.of(Mode.values());
                    town.links(
                            "" + (char) ('A' + node) + (char) ('A' + next),
                            DrawnTown.road(roadClass, Level.STREET, modes, Set.of(), Direction.BOTH));
                }
            }
        }
        return town.build();
    }

    @Test
    void chancesAndTheRankingAreThoseOfTheSlowMethod() {
        int ranked = 0;
        for (int seed = 0; seed < 18; seed++) {
            Town town = randomTown(seed);
            Outcome outcome = Isolation.estimate(town, SAMPLES, seed, Progress.NONE);
            assertChances(town, seed, outcome);
            assertRanking(town, seed, outcome);
            ranked += outcome.retrofit().size();
        }
        assertThat(ranked).isGreaterThan(120);
    }

    private static void assertChances(Town town, int seed, Outcome outcome) {
        SlowIsolation slow = new SlowIsolation(town);
        int[] times = new int[town.buildings().size()];
        for (int sample = 0; sample < SAMPLES; sample++) {
            slow.shake(new Draws(seed, sample), -1);
            for (int building = 0; building < times.length; building++) {
                Position inside = Position.of(town.buildings()
                        .get(building)
                        .footprint()
                        .getInteriorPoint()
                        .getCoordinate());
                times[building] +=
                        slow.doorOf(inside, building).filter(slow::isSafe).isEmpty() ? 1 : 0;
            }
        }
        assertThat(outcome.buildings().stream().map(home -> home.chance().value()))
                .as("town %d", seed)
                .containsExactlyElementsOf(IntStream.of(times)
                        .mapToObj(count -> (double) count / SAMPLES)
                        .toList());
    }

    private static void assertRanking(Town town, int seed, Outcome outcome) {
        SlowIsolation slow = new SlowIsolation(town);
        long asBuilt = personsCutOff(town, slow, seed, -1);
        List<Outcome.Gain> gains = new ArrayList<>();
        for (int building = 0; building < town.buildings().size(); building++) {
            gains.add(new Outcome.Gain(
                    building, (double) (asBuilt - personsCutOff(town, slow, seed, building)) / SAMPLES));
        }
        gains.removeIf(gain -> gain.persons() == 0);
        gains.sort(Comparator.comparingDouble(gain -> -gain.persons()));
        assertThat(outcome.area().cutOff().value()).as("town %d", seed).isEqualTo((double) asBuilt / SAMPLES);
        assertThat(outcome.retrofit()).as("town %d", seed).isEqualTo(gains);
    }

    private static long personsCutOff(Town town, SlowIsolation slow, int seed, int safeBuilding) {
        List<Optional<SlowIsolation.Door>> doors = town.parties().stream()
                .map(party -> slow.doorOf(party.position(), slow.buildingAt(party.position())))
                .toList();
        long persons = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            slow.shake(new Draws(seed, sample), safeBuilding);
            for (int party = 0; party < doors.size(); party++) {
                persons += doors.get(party).filter(slow::isSafe).isEmpty()
                        ? town.parties().get(party).size()
                        : 0;
            }
        }
        return persons;
    }

    @Test
    void theSeedSettlesTheResultAndTheThreadsDoNot() {
        Town town = randomTown(1);
        assertThat(onThreads(1, town, 7)).isEqualTo(onThreads(5, town, 7)).isNotEqualTo(onThreads(5, town, 8));
    }

    private static Outcome onThreads(int threads, Town town, long seed) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> Isolation.estimate(town, 500, seed, Progress.NONE))
                    .join();
        } finally {
            pool.shutdown();
        }
    }
}
