package org.hinan.network.walk;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Shelter;

/** Some shelters, with the ways into each on one mode's graph. Closures play no part in it. Immutable. */
public final class ShelterEntrances {

    private final List<Shelter> shelters = new ArrayList<>();
    private final List<Destination> destinations = new ArrayList<>();
    private final List<Shelter> offNetwork = new ArrayList<>();
    private final Int2IntOpenHashMap sheltersInComponent = new Int2IntOpenHashMap();

    public ShelterEntrances(ModeGraph graph, List<Shelter> candidates) {
        for (Shelter shelter : candidates) {
            Destination destination = Destination.of(shelter, graph);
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
