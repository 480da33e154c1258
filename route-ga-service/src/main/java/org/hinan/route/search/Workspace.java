package org.hinan.route.search;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** The node-sized arrays of one search. They are pooled, because filling new ones costs more than most searches. */
final class Workspace {

    static final int NO_GOAL = -1;

    private static final Queue<Workspace> POOL =
            new ArrayBlockingQueue<>(2 * Runtime.getRuntime().availableProcessors());

    final SearchTree aroundStarts;
    final SearchTree aroundGoals;
    final SearchTree toGoal;
    final SearchTree fromStart;
    final SearchTree weightedToGoal;

    /** The labels that the heap does not hold yet. */
    final Backlog backlog = new Backlog();

    /** Empty between searches. */
    final Labels labels = new Labels();

    /** By node, the least risk of any label expanded there. Infinite between searches. */
    final double[] leastRisk;

    /** By node, the index of one goal that lies there. {@link #NO_GOAL} between searches. */
    final int[] firstGoal;

    private Workspace(int nodeCount) {
        aroundStarts = new SearchTree(nodeCount);
        aroundGoals = new SearchTree(nodeCount);
        toGoal = new SearchTree(nodeCount);
        fromStart = new SearchTree(nodeCount);
        weightedToGoal = new SearchTree(nodeCount);
        leastRisk = new double[nodeCount];
        Arrays.fill(leastRisk, Double.POSITIVE_INFINITY);
        firstGoal = new int[nodeCount];
        Arrays.fill(firstGoal, NO_GOAL);
    }

    /** A pooled workspace that is too small is dropped, so the pool soon fits the largest graph in use. */
    static Workspace borrow(int nodeCount) {
        Workspace pooled = POOL.poll();
        return pooled != null && pooled.leastRisk.length >= nodeCount ? pooled : new Workspace(nodeCount);
    }

    /** Hands the workspace to the pool, or to the garbage collector when the pool is full. */
    void giveBack() {
        POOL.offer(this);
    }
}
