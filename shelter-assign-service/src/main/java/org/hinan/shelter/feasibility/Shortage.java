package org.hinan.shelter.feasibility;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hinan.shelter.districts.Options;
import org.hinan.shelter.districts.Ward;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * Districts whose people outnumber all the places open to them, so that they would not fit even if they could be split.
 * It is the source's side of a minimum cut. A SAT solver is slow to see such a thing.
 */
record Shortage(List<Integer> districts, List<Integer> shelters) {
    /** The graph takes some hundreds of bytes for each. Past this, only the totals are compared. */
    private static final int MAX_OPTIONS = 150_000;

    static Optional<Shortage> find(Options options) {
        Ward ward = options.ward();
        if (IntStream.range(0, ward.shelters())
                        .map(shelter -> options.districtsOf(shelter).length)
                        .sum()
                <= MAX_OPTIONS) {
            return byFlow(options);
        }
        List<Integer> districts = IntStream.range(0, ward.districts()).boxed().toList();
        List<Integer> shelters = IntStream.range(0, ward.shelters()).boxed().toList();
        boolean tooMany = districts.stream().mapToDouble(ward::population).sum()
                > shelters.stream().mapToDouble(options::mostPersons).sum();
        return tooMany ? Optional.of(new Shortage(districts, shelters)) : Optional.empty();
    }

    private static Optional<Shortage> byFlow(Options options) {
        Ward ward = options.ward();
        int count = ward.districts();
        int source = count + ward.shelters();
        int sink = source + 1;
        double everyone =
                IntStream.range(0, count).mapToDouble(ward::population).sum();
        Graph<Integer, DefaultWeightedEdge> flows = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.rangeClosed(0, sink).forEach(flows::addVertex);
        for (int district = 0; district < count; district++) {
            Graphs.addEdge(flows, source, district, ward.population(district));
            for (int shelter : options.sheltersOf(district)) {
                Graphs.addEdge(flows, district, count + shelter, everyone + 1);
            }
        }
        for (int shelter = 0; shelter < ward.shelters(); shelter++) {
            Graphs.addEdge(flows, count + shelter, sink, Math.min(everyone + 1, (double) options.mostPersons(shelter)));
        }
        DinicMFImpl<Integer, DefaultWeightedEdge> cut = new DinicMFImpl<>(flows);
        if (cut.calculateMinCut(source, sink) > everyone - 0.5) {
            return Optional.empty();
        }
        List<Integer> side = cut.getSourcePartition().stream().sorted().toList();
        return Optional.of(new Shortage(
                side.stream().filter(vertex -> vertex < count).toList(),
                side.stream()
                        .filter(vertex -> vertex >= count && vertex < source)
                        .map(vertex -> vertex - count)
                        .toList()));
    }
}
