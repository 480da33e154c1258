package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sites in order of priority, each with a crew. {@link Dispatch} has the rules by which it becomes a schedule.
 *
 * @param crews for each position, a crew or {@link #ANY_CREW}
 */
public record WorkList(int[] crews, int[] sites) {
    /** Stands for whichever crew would end the site soonest. */
    public static final int ANY_CREW = -1;

    public static WorkList forAnyCrew(int[] sites) {
        int[] crews = new int[sites.length];
        Arrays.fill(crews, ANY_CREW);
        return new WorkList(crews, sites);
    }

    /** The positions whose sites pass a test. */
    public WorkList only(IntPredicate kept) {
        int[] positions = IntStream.range(0, sites.length)
                .filter(position -> kept.test(sites[position]))
                .toArray();
        return new WorkList(
                IntStream.of(positions).map(position -> crews[position]).toArray(),
                IntStream.of(positions).map(position -> sites[position]).toArray());
    }

    public WorkList followedBy(WorkList more) {
        return new WorkList(
                IntStream.concat(IntStream.of(crews), IntStream.of(more.crews)).toArray(),
                IntStream.concat(IntStream.of(sites), IntStream.of(more.sites)).toArray());
    }
}
