package org.hinan.shelter.congestion;

import java.util.BitSet;
import org.hinan.shelter.crowd.Crowd;

/**
 * A crowd to be seated and routed.
 *
 * @param capacities persons, by shelter
 * @param kept the parties that must stay with the shelter that they start with
 * @param riskPenalty the seconds of walking that one unit of risk is worth
 */
public record CrowdProblem(Crowd crowd, int[] capacities, BitSet kept, double riskPenalty) {}
