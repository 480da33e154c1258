package org.hinan.shelter.crowd;

/** How a crowd slows a walker. In both models, speed is the walker's free speed times a factor, less a loss. */
public enum SpeedModel {
    /** The three bands of Umeki and others, in the number of persons within 1 m of the walker. */
    BANDS {
        @Override
        double factor(double density) {
            return density < JAM_DENSITY ? 1 : 1 / (Math.PI * density);
        }

        @Override
        double loss(double density) {
            double near = Math.PI * density;
            return density < JAM_DENSITY ? Math.max(0, 0.2 * near - 0.4) : 0.5 / near;
        }
    },

    /** Weidmann's curve, on which walking stops at 5.4 persons a square metre. */
    WEIDMANN {
        @Override
        double factor(double density) {
            return density == 0 ? 1 : Math.max(0, 1 - StrictMath.exp(-1.913 * (1 / density - 1 / 5.4)));
        }

        @Override
        double loss(double density) {
            return 0;
        }
    };

    /** Persons a square metre at which a link counts as jammed: six within 1 m. */
    public static final double JAM_DENSITY = 6 / Math.PI;

    /** Metres a second. Even the worst jam creeps, so every walk ends. */
    static final double LEAST_SPEED = 0.02;

    abstract double factor(double density);

    abstract double loss(double density);

    /** Metres a second, among {@code density} persons a square metre. */
    public double speed(double freeSpeed, double density) {
        return Math.max(LEAST_SPEED, freeSpeed * factor(density) - loss(density));
    }
}
