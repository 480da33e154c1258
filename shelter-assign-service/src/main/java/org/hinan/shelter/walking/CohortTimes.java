package org.hinan.shelter.walking;

import java.util.List;
import org.hinan.shelter.seating.Times;

/** Each party's times, from the table of its cohort. */
final class CohortTimes implements Times {

    private final List<Times> tables;
    private final int[] cohortOf;

    CohortTimes(List<Times> tables, int[] cohortOf) {
        this.tables = tables;
        this.cohortOf = cohortOf;
    }

    @Override
    public float seconds(int party, int shelter) {
        return tables.get(cohortOf[party]).seconds(party, shelter);
    }

    @Override
    public void row(int party, float[] seconds) {
        tables.get(cohortOf[party]).row(party, seconds);
    }

    @Override
    public float ceiling() {
        return tables.stream().map(Times::ceiling).reduce(0f, Math::max);
    }
}
