package org.hinan.shelter.plan;

/** A way to make a shelter plan. */
public enum PlanMethod {
    GREEDY,
    OPTIMAL,
    FAIR,
    CONGESTION_AWARE
}
