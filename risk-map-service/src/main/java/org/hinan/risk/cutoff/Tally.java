package org.hinan.risk.cutoff;

import java.util.Arrays;

/** Sums over samples. The arrays by district have one more entry, the last, for the whole area. */
final class Tally {

    final int[] timesCutOffByGroup;
    final long[] personsFreedByBuilding;
    final int[] timesAnyoneByDistrict;
    final double[] personsByDistrict;
    final double[] squaresByDistrict;

    Tally(int groups, int buildings, int districts) {
        timesCutOffByGroup = new int[groups];
        personsFreedByBuilding = new long[buildings];
        timesAnyoneByDistrict = new int[districts + 1];
        personsByDistrict = new double[districts + 1];
        squaresByDistrict = new double[districts + 1];
    }

    /** Adds one sample's persons cut off. */
    void addSample(long[] byDistrict) {
        for (int district = 0; district < byDistrict.length; district++) {
            double persons = (double) byDistrict[district];
            timesAnyoneByDistrict[district] += persons > 0 ? 1 : 0;
            personsByDistrict[district] += persons;
            squaresByDistrict[district] += persons * persons;
        }
    }

    void add(Tally other) {
        Arrays.setAll(timesCutOffByGroup, at -> timesCutOffByGroup[at] + other.timesCutOffByGroup[at]);
        Arrays.setAll(personsFreedByBuilding, at -> personsFreedByBuilding[at] + other.personsFreedByBuilding[at]);
        Arrays.setAll(timesAnyoneByDistrict, at -> timesAnyoneByDistrict[at] + other.timesAnyoneByDistrict[at]);
        Arrays.setAll(personsByDistrict, at -> personsByDistrict[at] + other.personsByDistrict[at]);
        Arrays.setAll(squaresByDistrict, at -> squaresByDistrict[at] + other.squaresByDistrict[at]);
    }
}
