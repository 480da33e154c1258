package org.hinan.network.scenario;

import java.util.List;
import org.hinan.network.street.Piece;
import org.jspecify.annotations.Nullable;

/**
 * What debris can do to one link.
 *
 * @param debrisCount the wooden buildings whose debris reaches its centreline
 * @param blockProbability the chance that it is blocked, or null under a model that gives none
 * @param risk what the whole link adds to a route
 * @param impassable whether it is too narrow even with no debris
 * @param reaches where along it each building that adds risk does so; those of one building follow one another
 */
public record LinkRisk(
        int debrisCount, @Nullable Double blockProbability, double risk, boolean impassable, List<Reach> reaches) {

    /**
     * A part of a link within reach of one building.
     *
     * @param building its number in the area's stored order
     * @param start an offset in metres
     * @param risk what the building adds
     */
    public record Reach(int building, double start, double end, double risk) {}

    /** The risk of a link that no building threatens. */
    public static LinkRisk none(RiskModel model) {
        return new LinkRisk(0, model == RiskModel.COUNT ? null : 0.0, 0, false, List.of());
    }

    /** The risk of walking one piece of the link: each building that reaches the piece counts once. */
    public double riskOf(Piece piece) {
        if (piece.length() == 0) {
            return 0;
        }
        double sum = 0;
        int counted = -1;
        for (Reach reach : reaches) {
            if (reach.building() != counted && reach.start() <= piece.high() && reach.end() >= piece.low()) {
                counted = reach.building();
                sum += reach.risk();
            }
        }
        return Math.min(sum, risk);
    }
}
