package org.hinan.restoration.genetic;

/** The paper's check of its chromosome: two travellers leave (0, 0), share 15 cities and return. */
final class TwoTravellers {

    static final SearchSpace SPACE =
            new SearchSpace(15, 2, chromosome -> Math.max(tour(chromosome, 0), tour(chromosome, 1)));

    private static final int[] X = {10, 35, 80, 40, 60, 90, 40, 85, 30, 65, 60, 15, 50, 30, 70};
    private static final int[] Y = {10, 15, 20, 15, 30, 55, 60, 70, 90, 95, 70, 70, 50, 50, 70};

    private TwoTravellers() {}

    private static double tour(Chromosome chromosome, int traveller) {
        double length = 0;
        int x = 0;
        int y = 0;
        for (int position = 0; position < X.length; position++) {
            if (chromosome.crews()[position] == traveller) {
                int city = chromosome.order()[position];
                length += Math.hypot(X[city] - x, Y[city] - y);
                x = X[city];
                y = Y[city];
            }
        }
        return length + Math.hypot(x, y);
    }
}
