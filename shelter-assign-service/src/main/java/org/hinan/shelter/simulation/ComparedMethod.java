package org.hinan.shelter.simulation;

/** A way to get people to shelters: one of two behaviours with no plan, or a method of planning. */
enum ComparedMethod {
    NEAREST,
    RANDOM,
    /** The paper's rule, which predicts times by straight line. */
    GREEDY_STRAIGHT,
    GREEDY,
    OPTIMAL,
    FAIR,
    CONGESTION_AWARE
}
