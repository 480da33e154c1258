package org.hinan.restoration.model;

/** The accessibility K, in minutes, that holds from a day until the next point of the recovery curve. */
public record RecoveryPoint(double day, double accessibility) {}
