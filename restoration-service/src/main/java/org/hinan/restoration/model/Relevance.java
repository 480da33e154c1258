package org.hinan.restoration.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The sites whose place in a schedule can matter. Most closures in a town shorten no trip between the places and bar no crew
 * from one that does. Those can be done last at no cost, so a search need not look at them.
 */
final class Relevance {
    private Relevance() {}

    /** Those of the planned sites that lie on a link which can shorten a trip, or which may lie on a crew's way to one. */
    static BitSet of(RestorationProblem problem, int[] plannedSites, Usage usage, Islands islands) {
        // Sites on one link stand or fall together, and the first stands for all.
        Map<Integer, Integer> firstOfLink = new LinkedHashMap<>();
        IntStream.of(plannedSites)
                .forEach(site ->
                        firstOfLink.putIfAbsent(problem.sites().get(site).link(), site));
        List<Integer> gates = new ArrayList<>();
        Set<Integer> links = new HashSet<>();
        int[] uses = new int[islands.count()];
        islands.homes().forEach(home -> uses[home]++);
        firstOfLink.forEach((link, site) -> {
            boolean isGate = !islands.homes().isEmpty() && islands.fromEnd(site) != islands.toEnd(site);
            if (usage.canHelp(site) || isGate) {
                links.add(link);
                uses[islands.fromEnd(site)]++;
                uses[islands.toEnd(site)]++;
                if (!usage.canHelp(site)) {
                    gates.add(site);
                }
            }
        });
        Predicate<Integer> isDeadEnd = gate -> uses[islands.fromEnd(gate)] == 1 || uses[islands.toEnd(gate)] == 1;
        for (Optional<Integer> gate = gates.stream().filter(isDeadEnd).findFirst();
                gate.isPresent();
                gate = gates.stream().filter(isDeadEnd).findFirst()) {
            int site = gate.get();
            gates.remove(gate.get());
            links.remove(problem.sites().get(site).link());
            uses[islands.fromEnd(site)]--;
            uses[islands.toEnd(site)]--;
        }
        BitSet relevant = new BitSet();
        IntStream.of(plannedSites)
                .filter(site -> links.contains(problem.sites().get(site).link()))
                .forEach(relevant::set);
        return relevant;
    }
}
