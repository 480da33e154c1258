package org.hinan.shelter.seating;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;

/**
 * The rule of Umeki and others: seat the party with the least time left in the table, again and again, passing over
 * shelters that have no room for it. A seat thus goes to whoever can reach it soonest. Ties go to the earlier party,
 * and then to the earlier shelter.
 *
 * <p>A heap holds each party's best shelter, which is looked for again only when that one has run out of room. That
 * takes O(s + log p) for each party, and again each time that it is turned down.
 */
public final class GreedySeating {

    private GreedySeating() {}

    /** Each party's shelter, or {@link SeatingProblem#UNSEATED}. */
    public static int[] solve(SeatingProblem problem, Progress progress) {
        int[] room = problem.capacities().clone();
        int[] shelterOf = new int[problem.parties()];
        float[] row = new float[problem.shelters()];
        LongHeapPriorityQueue waiting = new LongHeapPriorityQueue(problem.parties());
        IntConsumer apply = party -> {
            shelterOf[party] = problem.soonestWithRoom(party, room, row);
            if (shelterOf[party] != SeatingProblem.UNSEATED) {
                waiting.enqueue(TimedParty.of(row[shelterOf[party]], party));
            }
        };
        IntStream.range(0, problem.parties()).forEach(apply);
        while (!waiting.isEmpty()) {
            progress.report(1 - (double) waiting.size() / problem.parties());
            int party = TimedParty.party(waiting.dequeueLong());
            if (room[shelterOf[party]] >= problem.sizes()[party]) {
                room[shelterOf[party]] -= problem.sizes()[party];
            } else {
                apply.accept(party);
            }
        }
        return shelterOf;
    }
}
