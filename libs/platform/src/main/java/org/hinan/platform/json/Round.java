package org.hinan.platform.json;

/** How finely each kind of figure is reported. */
public final class Round {

    private Round() {}

    /** To the millimetre. */
    public static double metres(double metres) {
        return to(metres, 1e3);
    }

    public static double seconds(double seconds) {
        return to(seconds, 1e2);
    }

    /** For a risk, a probability or a share. */
    public static double fine(double value) {
        return to(value, 1e6);
    }

    /** To about a centimetre. */
    public static double degrees(double degrees) {
        return to(degrees, 1e7);
    }

    private static double to(double value, double scale) {
        return Math.rint(value * scale) / scale;
    }
}
