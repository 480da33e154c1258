package org.hinan.route.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.hinan.network.graph.Graph;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;

/**
 * One run of BOA*. A label is a partial route. Labels leave the heap in order of their least possible total length, so
 * one is dominated exactly when an earlier label at its node had no more risk, which is a single comparison. The same
 * test drops every label that has walked a loop.
 */
final class LabelSearch {

    private static final int POLLS_BETWEEN_CHECKS = 4096;

    private final RouteProblem problem;
    private final Corridor corridor;
    private final Undominated<GraphRoute> found;
    private final double[] leastRisk;
    private final int[] firstGoal;

    /** By goal, the next goal on the same node. */
    private final int[] nextGoal;

    private final IntArrayList expandedNodes = new IntArrayList();
    private final LabelHeap heap = new LabelHeap();
    private final Labels labels;
    private final Backlog backlog;

    /** A route is of interest only if its risk is under this. */
    private double riskToBeat;

    /** The corridor's weighted costs must be those of risk alone. */
    LabelSearch(RouteProblem problem, Workspace workspace, Corridor corridor, Undominated<GraphRoute> found) {
        this.problem = problem;
        this.corridor = corridor;
        this.found = found;
        labels = workspace.labels;
        backlog = workspace.backlog;
        backlog.spread(corridor.leastLength(), corridor.limit());
        leastRisk = workspace.leastRisk;
        firstGoal = workspace.firstGoal;
        nextGoal = new int[problem.goals().size()];
        riskToBeat = Rounding.below(found.safest().risk());
    }

    /** Offers the routes of the front, shortest first, and returns whether it got to the end. */
    boolean run(int labelLimit, Deadline deadline, Progress progress) {
        try {
            for (int goal = 0; goal < nextGoal.length; goal++) {
                int node = problem.goals().get(goal).node();
                nextGoal[goal] = firstGoal[node];
                firstGoal[node] = goal;
            }
            for (int index = 0; index < problem.starts().size(); index++) {
                Terminal start = problem.starts().get(index);
                reach(start.node(), ~index, -1, start.length(), start.risk());
            }
            return drainHeap(labelLimit, deadline, progress);
        } finally {
            // The arrays go back to the pool even when the search is cancelled.
            labels.clear();
            problem.goals().forEach(goal -> firstGoal[goal.node()] = Workspace.NO_GOAL);
            for (int index = 0; index < expandedNodes.size(); index++) {
                leastRisk[expandedNodes.getInt(index)] = Double.POSITIVE_INFINITY;
            }
        }
    }

    private boolean drainHeap(int labelLimit, Deadline deadline, Progress progress) {
        for (int polls = 0; refillHeap(); polls++) {
            if (polls % POLLS_BETWEEN_CHECKS == 0) {
                progress.report(Math.min(1, (double) labels.count() / labelLimit));
                if (deadline.passed()) {
                    return false;
                }
            }
            if (labels.count() > labelLimit) {
                return false;
            }
            boolean promising = heap.firstRisk() < riskToBeat;
            int label = heap.poll();
            if (promising && labels.node(label) < 0) {
                found.offer(routeOf(label));
                riskToBeat = Rounding.below(labels.risk(label));
            } else if (promising && labels.risk(label) < leastRisk[labels.node(label)]) {
                expand(label);
            }
        }
        return true;
    }

    /** Whether any label is left. Most that waited in the backlog have been beaten meanwhile, and never enter the heap. */
    private boolean refillHeap() {
        while (heap.isEmpty()) {
            int first = backlog.open();
            if (first == Backlog.NONE) {
                return false;
            }
            for (int entry = first; entry != Backlog.NONE; entry = backlog.release(entry)) {
                int label = backlog.value(entry);
                int node = labels.node(label);
                double risk = labels.risk(label);
                double riskBound = node < 0 ? risk : risk + corridor.weightedToGoal(node);
                if (riskBound < riskToBeat && (node < 0 || risk < leastRisk[node])) {
                    heap.add(label, backlog.cost(entry), riskBound);
                }
            }
        }
        return true;
    }

    private void expand(int label) {
        int node = labels.node(label);
        double length = labels.length(label);
        double risk = labels.risk(label);
        if (leastRisk[node] == Double.POSITIVE_INFINITY) {
            expandedNodes.add(node);
        }
        leastRisk[node] = risk;
        for (int index = firstGoal[node]; index != Workspace.NO_GOAL; index = nextGoal[index]) {
            Terminal goal = problem.goals().get(index);
            double totalLength = length + goal.length();
            double totalRisk = risk + goal.risk();
            if (totalLength <= corridor.limit() && totalRisk < riskToBeat) {
                queue(labels.add(~index, label, -1, totalLength, totalRisk), totalLength, totalRisk);
            }
        }
        Graph graph = problem.graph();
        for (int slot = graph.begin(node), end = graph.end(node); slot < end; slot++) {
            int arc = graph.arcAt(slot);
            reach(graph.headAt(slot), label, arc, length + problem.length()[arc], risk + problem.risk()[arc]);
        }
    }

    private void reach(int node, int parent, int arc, double length, double risk) {
        if (risk >= leastRisk[node]) {
            return;
        }
        double lengthBound = length + corridor.lengthToGoal(node);
        double riskBound = risk + corridor.weightedToGoal(node);
        if (lengthBound <= corridor.limit() && riskBound < riskToBeat) {
            queue(labels.add(node, parent, arc, length, risk), lengthBound, riskBound);
        }
    }

    private void queue(int label, double lengthBound, double riskBound) {
        if (!backlog.defer(label, lengthBound)) {
            heap.add(label, lengthBound, riskBound);
        }
    }

    private GraphRoute routeOf(int finished) {
        IntArrayList walked = new IntArrayList();
        int label = labels.parent(finished);
        while (labels.parent(label) >= 0) {
            walked.add(labels.arc(label));
            label = labels.parent(label);
        }
        return problem.route(~labels.parent(label), ~labels.node(finished), IntArrays.reverse(walked.toIntArray()));
    }
}
