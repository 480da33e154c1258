package org.hinan.restoration.model;

/**
 * The accessibility K, in minutes, that holds from a day until the next point of the recovery curve.
 *
 * @param day counted from 0
 * @param accessibility minutes
 */
public record RecoveryPoint(double day, double accessibility) {}
