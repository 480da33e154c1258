package org.hinan.restoration.model;

import java.util.List;

/**
 * A plan of repairs and what it achieves.
 *
 * @param repairs by starting day, then by crew
 * @param objective the accessibility lost over time, in minute-days; less is better
 * @param makespanDays the day on which the last repair ends
 * @param recovery a point for the first day, and for each later day on which a repair ends
 * @param reconnectedDays by place, the day from which a road joins it to the main body of places; infinite for never
 */
public record Schedule(
        List<Repair> repairs,
        double objective,
        double makespanDays,
        List<RecoveryPoint> recovery,
        double[] reconnectedDays) {}
