package org.hinan.restoration.model;

import java.util.List;

/**
 * A plan of repairs and what it achieves.
 *
 * @param repairs by starting day, then by crew
 * @param objective the accessibility lost over time, in minute-days; less is better
 * @param makespanDays the day on which the last repair ends
 * @param recovery a point for day 0, and for each later day on which a repair ends
 */
public record Schedule(List<Repair> repairs, double objective, double makespanDays, List<RecoveryPoint> recovery) {}
