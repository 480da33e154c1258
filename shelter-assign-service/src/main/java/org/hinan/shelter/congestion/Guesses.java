package org.hinan.shelter.congestion;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.hinan.network.graph.ShortestPaths;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.crowd.Ground;

/** For each node, the cost of going on from there over empty streets to the best shelter at its present price. */
final class Guesses {
    /** Speeds within this ratio of one another share a table. */
    private static final double SPEED_STEP = 1.08;

    /** Lengths are stretched by this, which spares the search half its work where the streets are full. */
    private static final double STRETCH = 1.15;

    private final Ground ground;
    private final SeatPrices prices;
    private final double riskPenalty;
    private final Int2ObjectMap<double[]> bySpeed = new Int2ObjectOpenHashMap<>();

    Guesses(Ground ground, SeatPrices prices, double riskPenalty) {
        this.ground = ground;
        this.prices = prices;
        this.riskPenalty = riskPenalty;
    }

    void forget() {
        bySpeed.clear();
    }

    double[] at(double freeSpeed) {
        return bySpeed.computeIfAbsent(
                (int) Math.ceil(StrictMath.log(freeSpeed) / StrictMath.log(SPEED_STEP)), this::search);
    }

    private double[] search(int step) {
        WalkGraph streets = ground.streets();
        double secondsPerMetre = STRETCH / StrictMath.pow(SPEED_STEP, step);
        double[] arcCosts = new double[streets.graph().arcCount()];
        Arrays.setAll(arcCosts, arc -> streets.lengths()[arc] * secondsPerMetre + riskPenalty * streets.risks()[arc]);
        ShortestPaths paths = new ShortestPaths(streets.graph().reversed(), arcCosts);
        double[] guesses = new double[streets.graph().nodeCount()];
        for (int node = 0; node < guesses.length; node++) {
            for (Ground.Door door : ground.doorsAt(node)) {
                paths.addSource(node, door.metres() * secondsPerMetre + prices.of(door.shelter()));
            }
        }
        paths.settleAll();
        Arrays.setAll(guesses, paths::cost);
        return guesses;
    }
}
