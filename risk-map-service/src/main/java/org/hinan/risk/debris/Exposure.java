package org.hinan.risk.debris;

import java.util.List;
import org.hinan.network.geo.Polyline;

/**
 * What one building can do to one link.
 *
 * @param building its number in the area's stored order
 * @param counted whether it is wooden and its debris can reach the centreline
 * @param blockingReach under the probability model, the metres beyond which its debris leaves too little of the road
 * @param blockProbability under the probability model, the chance that it collapses and its debris reaches that far
 * @param risk what it adds to the link
 * @param parts where along the link it adds that; none if it adds nothing
 */
public record Exposure(
        int building,
        int link,
        boolean counted,
        double blockingReach,
        double blockProbability,
        double risk,
        List<Polyline.Part> parts) {}
