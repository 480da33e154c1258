package org.hinan.route.walking;

import java.util.List;
import org.hinan.network.street.Snap;

/**
 * Where one point of a trip joins the streets.
 *
 * @param nearest the best spot for the point by itself
 * @param used the spot that the trip uses, which is another when the nearest is not joined to the other points
 */
public record Stop(Snap nearest, Snap used) {
    /** Of a point's candidates, the one in a component, or else the nearest. */
    static Stop in(int component, List<Snap> candidates) {
        Snap nearest = candidates.get(0);
        return new Stop(
                nearest,
                candidates.stream()
                        .filter(snap -> snap.component() == component)
                        .findFirst()
                        .orElse(nearest));
    }

    /** Those of a point's candidates that share a component with one of another point's, or all if none does. */
    static List<Snap> joinedTo(List<Snap> candidates, List<Snap> others) {
        List<Snap> joined = candidates.stream()
                .filter(snap -> others.stream().anyMatch(other -> other.component() == snap.component()))
                .toList();
        return joined.isEmpty() ? candidates : joined;
    }

    public boolean moved() {
        return !used.equals(nearest);
    }
}
