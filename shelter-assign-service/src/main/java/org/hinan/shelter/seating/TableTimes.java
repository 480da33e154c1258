package org.hinan.shelter.seating;

/**
 * Times that are all written out.
 *
 * @param table by shelter and then by party
 */
record TableTimes(float[][] table, float ceiling) implements Times {

    static TableTimes of(float[][] table) {
        float longest = 0;
        for (float[] shelter : table) {
            for (float seconds : shelter) {
                if (seconds > longest && seconds < Float.POSITIVE_INFINITY) {
                    longest = seconds;
                }
            }
        }
        return new TableTimes(table, longest);
    }

    @Override
    public float seconds(int party, int shelter) {
        return table[shelter][party];
    }

    @Override
    public void row(int party, float[] seconds) {
        for (int shelter = 0; shelter < table.length; shelter++) {
            seconds[shelter] = table[shelter][party];
        }
    }
}
