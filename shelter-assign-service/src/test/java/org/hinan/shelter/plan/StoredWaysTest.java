package org.hinan.shelter.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.junit.jupiter.api.Test;

class StoredWaysTest {
    @Test
    void routesReadBackTheSameAcrossBlocks() {
        StreetNetwork network = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 100, 0)
                .node('C', 100, 70)
                .streets("AB BC CA")
                .build();
        Random random = new Random(1);
        List<List<Piece>> ways = Stream.generate(() -> Stream.generate(() -> random.nextBoolean()
                                ? network.whole(random.nextInt(3), random.nextBoolean())
                                : new Piece(random.nextInt(3), random.nextDouble(70), random.nextDouble(70)))
                        .limit(random.nextInt(5))
                        .toList())
                .limit(1500)
                .toList();

        StoredWays stored = new StoredWays(List.of(
                StoredWays.pack(ways.subList(0, 1000), network), StoredWays.pack(ways.subList(1000, 1500), network)));

        assertThat(IntStream.range(0, 1500).mapToObj(seat -> stored.of(seat, network)))
                .containsExactlyElementsOf(ways);
        assertThat(new StoredWays(List.of()).of(0, network)).isEmpty();
    }
}
