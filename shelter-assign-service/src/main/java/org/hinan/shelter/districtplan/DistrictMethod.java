package org.hinan.shelter.districtplan;

/** A way to find the front of district plans. */
public enum DistrictMethod {
    /** The published particle swarm, which applies no limits. */
    PSO,
    /** Every valid plan, in one diagram. */
    ENUMERATE
}
