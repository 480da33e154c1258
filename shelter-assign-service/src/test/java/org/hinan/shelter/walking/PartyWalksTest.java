package org.hinan.shelter.walking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.network.walk.WalksTo;
import org.hinan.shelter.seating.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartyWalksTest {

    private static final int SIDE = 4;

    //  M - N - O - P
    //  |   |   |   |     Blocks of 100 m. A few streets are missing or closed, and each
    //  I - J - K - L     has a risk of its own. Parties and shelters stand anywhere, so
    //  |   |   |   |     some share a link, and some parties are inside a closure.
    //  E - F - G - H
    //  |   |   |   |
    //  A - B - C - D
    private static WalkGraph grid(Random random) {
        DrawnTown town = new DrawnTown();
        for (int node = 0; node < SIDE * SIDE; node++) {
            char name = (char) ('A' + node);
            int row = node / SIDE;
            town.node(name, node % SIDE * 100 + random.nextDouble(20), row * 100 + random.nextDouble(20));
            if (node % SIDE > 0 && random.nextInt(6) > 0) {
                town.streets("" + (char) (name - 1) + name);
            }
            if (row > 0 && random.nextInt(6) > 0) {
                town.streets("" + (char) (name - SIDE) + name);
            }
        }
        StreetNetwork network = town.build();
        List<LinkRisk> risks = random.doubles(network.linkCount(), 0, 5)
                .mapToObj(risk -> new LinkRisk(1, null, risk, false, List.of(new LinkRisk.Reach(0, 30, 50, risk))))
                .toList();
        List<Closure> closures = random.ints(3, 0, network.linkCount())
                .distinct()
                .mapToObj(link -> DrawnTown.closure(
                        "c" + link, network, network.link(link).id()))
                .toList();
        return new WalkGraph(network.graph(Mode.WALK), risks, new Closures(closures));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void theTimesOfJunctionsGiveEachPartysOwnWalk(double riskPenalty) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            WalkGraph streets = grid(random);
            List<Shelter> doors = IntStream.range(0, 5)
                    .mapToObj(id -> DrawnTown.shelter("s" + id, random.nextInt(300), random.nextInt(300), 1))
                    .toList();
            ShelterEntrances shelters = new ShelterEntrances(streets.base(), doors);
            List<Party> parties = Stream.generate(() -> DrawnTown.at(random.nextInt(300), random.nextInt(300)))
                    .limit(100)
                    .map(home -> new Party("p", home, 1, random.nextDouble(0.5, 1.5), List.of()))
                    .toList();
            PartyWalks walks = new PartyWalks(streets, shelters, parties, riskPenalty, Progress.NONE);
            Times times = walks.table(false, Progress.NONE);
            float[] row = new float[doors.size()];
            for (int shelter = 0; shelter < row.length; shelter++) {
                WalksTo search = PartyWalks.search(
                        streets, List.of(shelters.destinations().get(shelter)), riskPenalty);
                for (int party = 0; party < parties.size(); party++) {
                    double speed = parties.get(party).speed();
                    double expected = search.from(walks.origins(party))
                            .map(walk -> walk.length() / speed + riskPenalty * walk.risk())
                            .orElse(Double.POSITIVE_INFINITY);
                    times.row(party, row);
                    assertThat((double) row[shelter]).as("seed %d", seed).isCloseTo(expected, within(0.01));
                    assertThat(times.seconds(party, shelter)).isEqualTo(row[shelter]);
                    assertThat(row[shelter] <= times.ceiling()).isEqualTo(Double.isFinite(expected));
                }
            }
        }
    }

    @Test
    void aTownTooLargeForMemoryIsRefused() {
        WalkGraph streets = grid(new Random(0));
        assertThatThrownBy(() -> PartyWalks.requireWithinLimits(streets, 10, 3_001))
                .hasMessageContaining("3001 shelters");
        assertThatThrownBy(() -> PartyWalks.requireRoomFor(400_000, 300))
                .hasMessageContaining("400000 starting points");
    }
}
