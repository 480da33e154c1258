package org.hinan.route.search;

import java.util.ArrayList;
import java.util.List;

/** Keeps those of the routes offered that no other beats on both length and risk. Of equals, the first stays. */
public final class Undominated<T extends Trade> {

    private final List<T> routes = new ArrayList<>();

    public Undominated(T first) {
        routes.add(first);
    }

    /** Takes O(log n) for a route that is beaten or is the longest so far, and O(n) otherwise. */
    public void offer(T route) {
        int end = countNoLongerThan(Rounding.above(route.length()));
        if (end > 0 && route.risk() >= Rounding.below(routes.get(end - 1).risk())) {
            return;
        }
        int begin = end;
        while (begin > 0 && routes.get(begin - 1).length() >= Rounding.below(route.length())) {
            begin--;
        }
        while (end < routes.size() && routes.get(end).risk() >= Rounding.below(route.risk())) {
            end++;
        }
        routes.subList(begin, end).clear();
        routes.add(begin, route);
    }

    public T safest() {
        return routes.get(routes.size() - 1);
    }

    /** Shortest first. */
    public List<T> routes() {
        return List.copyOf(routes);
    }

    private int countNoLongerThan(double length) {
        int low = 0;
        int high = routes.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (routes.get(middle).length() <= length) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
