package org.hinan.shelter.zdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ZddTest {
    private static final int VARIABLES = 7;

    /** Builds a family of bit masks by splitting on each variable in turn. */
    private static int build(Zdd zdd, Set<Integer> family, int variable) {
        if (family.isEmpty() || variable == VARIABLES) {
            return family.isEmpty() ? Zdd.NOTHING : Zdd.EMPTY_SET;
        }
        Map<Boolean, Set<Integer>> halves = family.stream()
                .collect(Collectors.partitioningBy(set -> (set >> variable & 1) == 1, Collectors.toSet()));
        return zdd.node(
                variable, build(zdd, halves.get(false), variable + 1), build(zdd, halves.get(true), variable + 1));
    }

    @Test
    void theRanksNameEachSetOfARandomFamilyOnceAndEqualFamiliesAreOneNode() {
        Zdd zdd = new Zdd();
        Random random = new Random(1);
        Map<Set<Integer>, Integer> nodes = new HashMap<>();
        for (int round = 0; round < 300; round++) {
            Set<Integer> family =
                    random.ints(random.nextInt(60), 0, 1 << VARIABLES).boxed().collect(Collectors.toSet());
            int root = build(zdd, family, 0);
            nodes.put(family, root);
            Ranking ranking = new Ranking(zdd, root);

            assertThat(ranking.count()).isEqualTo(family.size());
            assertThat(IntStream.range(0, family.size())
                            .map(rank -> IntStream.of(ranking.setAt(BigInteger.valueOf(rank)))
                                    .map(bit -> 1 << bit)
                                    .sum()))
                    .containsExactlyInAnyOrderElementsOf(family);
        }
        int size = zdd.size();
        nodes.forEach((family, root) -> assertThat(build(zdd, family, 0)).isEqualTo(root));
        assertThat(zdd.size()).isEqualTo(size);
        assertThat(nodes.values()).doesNotHaveDuplicates();
    }

    @Test
    void aPowerSetTakesOneNodeForEachVariableAndIsCountedPastALong() {
        Zdd zdd = new Zdd();
        int root = Zdd.EMPTY_SET;
        for (int variable = 199; variable >= 0; variable--) {
            root = zdd.node(variable, root, root);
        }
        Ranking ranking = new Ranking(zdd, root);

        assertThat(zdd.size()).isEqualTo(202);
        assertThat(ranking.count()).isEqualTo(BigInteger.TWO.pow(200));
        assertThat(ranking.draw(new Random(1)).length).isBetween(70, 130);
    }

    @Test
    void aVariableThatNoSetHasMakesNoNodeAndOneOutOfOrderIsRefused() {
        Zdd zdd = new Zdd();
        int three = zdd.node(3, Zdd.NOTHING, Zdd.EMPTY_SET);

        assertThat(zdd.node(2, three, Zdd.NOTHING)).isEqualTo(three);
        assertThatThrownBy(() -> zdd.node(3, three, Zdd.EMPTY_SET)).hasMessageContaining("out of order");
    }
}
