package org.hinan.network.walk;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Closures;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;

/** Some shelters, with the ways into each on one mode's graph. Closures play no part in it. Immutable. */
public final class ShelterEntrances {

    private final ModeGraph graph;
    private final List<Shelter> shelters = new ArrayList<>();
    private final List<Destination> destinations = new ArrayList<>();
    private final List<Shelter> offNetwork = new ArrayList<>();
    private final Int2IntOpenHashMap sheltersInComponent = new Int2IntOpenHashMap();

    public ShelterEntrances(ModeGraph graph, List<Shelter> candidates) {
        this(graph, candidates, index -> Destination.of(candidates.get(index), graph));
    }

    private ShelterEntrances(ModeGraph graph, List<Shelter> candidates, IntFunction<Destination> waysIn) {
        this.graph = graph;
        for (int index = 0; index < candidates.size(); index++) {
            Shelter shelter = candidates.get(index);
            Destination destination = waysIn.apply(index);
            if (destination.pieces().isEmpty()) {
                offNetwork.add(shelter);
                continue;
            }
            shelters.add(shelter);
            destinations.add(destination);
            destination.pieces().stream()
                    .mapToInt(piece -> graph.component(piece.link()))
                    .distinct()
                    .forEach(component -> sheltersInComponent.addTo(component, 1));
        }
    }

    /** Those of the shelters on the network that pass a test. */
    public ShelterEntrances only(Predicate<Shelter> test) {
        int[] kept = IntStream.range(0, shelters.size())
                .filter(index -> test.test(shelters.get(index)))
                .toArray();
        ShelterEntrances some = new ShelterEntrances(
                graph, IntStream.of(kept).mapToObj(shelters::get).toList(), index -> destinations.get(kept[index]));
        some.offNetwork.addAll(offNetwork);
        return some;
    }

    /** Those of the shelters that stand in no closed zone, even if the road beside one is open. */
    public ShelterEntrances outside(Closures closures) {
        return only(shelter -> closures.all().stream().noneMatch(closure -> closure.shutsIn(shelter.position())));
    }

    /** The shelters that the roads reach. */
    public List<Shelter> shelters() {
        return Collections.unmodifiableList(shelters);
    }

    /** The ways into each of {@link #shelters}. */
    public List<Destination> destinations() {
        return Collections.unmodifiableList(destinations);
    }

    /** The shelters that are too far from any road, as most of a prefecture's list is from one town's. */
    public List<Shelter> offNetwork() {
        return Collections.unmodifiableList(offNetwork);
    }

    /** Those of {@link #offNetwork} that walkers can reach, and that lack only a way in for a wheelchair. */
    public List<Shelter> onlyOnFoot() {
        if (graph.mode() != Mode.WHEELCHAIR) {
            return List.of();
        }
        return new ShelterEntrances(graph.network().graph(Mode.WALK), offNetwork).shelters();
    }

    /** Of a point's {@link Snapper#candidates}, the first of those joined to the most shelters, if any is joined to one. */
    public Optional<Snap> bestJoined(List<Snap> candidates) {
        return candidates.stream()
                .filter(snap -> sheltersInComponent.get(snap.component()) > 0)
                .reduce((best, other) ->
                        sheltersInComponent.get(other.component()) > sheltersInComponent.get(best.component())
                                ? other
                                : best);
    }
}
