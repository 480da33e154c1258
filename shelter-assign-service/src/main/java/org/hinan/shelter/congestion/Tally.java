package org.hinan.shelter.congestion;

import org.hinan.network.street.Piece;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Way;

/** Adds up the time and the cost of one party's walk among the others, a stretch at a time. */
final class Tally {
    private final Ground ground;
    private final Timetable timetable;
    private final Tolls tolls;
    private final double riskPenalty;

    private int persons;
    private double freeSpeed;
    private double seconds;
    private double cost;

    Tally(Ground ground, Timetable timetable, Tolls tolls, double riskPenalty) {
        this.ground = ground;
        this.timetable = timetable;
        this.tolls = tolls;
        this.riskPenalty = riskPenalty;
    }

    void follow(int partySize, double partySpeed) {
        persons = partySize;
        freeSpeed = partySpeed;
    }

    void resume(double atSeconds, double atCost) {
        seconds = atSeconds;
        cost = atCost;
    }

    double seconds() {
        return seconds;
    }

    /** Seconds of walking, tolls and the price of risk. */
    double cost() {
        return cost;
    }

    void walk(Piece piece) {
        walk(
                piece.link(),
                piece.length(),
                riskPenalty == 0 ? 0 : ground.streets().riskOf(piece));
    }

    /**
     * Past the first link, time is reckoned as if no link jammed. The timetable then shows the flow that each link will
     * get once the jams before it are gone, and not the trickle that they let through.
     */
    void walk(int link, double metres, double risk) {
        double taken = metres / freeSpeed;
        double density = timetable.density(link, seconds, taken) + persons / ground.squareMetres(link);
        if (density > Tolls.QUIET_DENSITY && metres > 0) {
            boolean entering = seconds > 0;
            cost += tolls.of(link, density, taken, entering);
            taken = metres
                    / SpeedModel.BANDS.speed(freeSpeed, entering ? Math.min(density, Tolls.BUSIEST_DENSITY) : density);
        }
        seconds += taken;
        cost += taken + riskPenalty * risk;
    }

    /** The last stretch to a shelter, which no crowd slows. */
    void leaveRoad(double metres) {
        cost += metres / freeSpeed;
    }

    /** Walks a whole way from the start. */
    Journey journey(Way way) {
        resume(0, 0);
        float[] times = new float[way.pieces().size() + 1];
        for (int index = 1; index < times.length; index++) {
            walk(way.pieces().get(index - 1));
            times[index] = (float) seconds;
        }
        leaveRoad(way.offRoad());
        return new Journey(way, times);
    }
}
