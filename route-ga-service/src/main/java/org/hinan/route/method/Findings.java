package org.hinan.route.method;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a search found within a length limit.
 *
 * @param front the routes that no other one found beats on both length and risk, shortest first
 * @param optimal whether that is proved to be the whole front
 * @param convergence for each leg of the trip, the genetic algorithm's least risk after each generation
 */
public record Findings<T>(List<T> front, boolean optimal, List<List<Double>> convergence) {
    public T shortest() {
        return front.get(0);
    }

    public T safest() {
        return front.get(front.size() - 1);
    }

    /** At most so many of the front, which is at least two: both of its ends, and others evenly spaced between. */
    public List<T> sample(int most) {
        if (front.size() <= most) {
            return front;
        }
        return IntStream.range(0, most)
                .mapToObj(index -> front.get((int) ((long) index * (front.size() - 1) / (most - 1))))
                .toList();
    }
}
