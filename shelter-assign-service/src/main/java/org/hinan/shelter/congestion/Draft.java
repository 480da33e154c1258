package org.hinan.shelter.congestion;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.crowd.SpeedModel;
import org.hinan.shelter.crowd.Way;
import org.jspecify.annotations.Nullable;

/** A plan in the making. Whatever is done to it, it keeps its parties seated and no shelter is over its capacity. */
final class Draft {
    private final Crowd crowd;
    private final BitSet kept;
    private final @Nullable Way[] ways;

    /** By party, the journey that is in the timetable, if any is yet. */
    private final @Nullable Journey[] journeys;

    private final Timetable timetable;
    private final Tolls tolls;
    private final SeatPrices prices;
    private final Map<Ground, CrowdRouter> routers = new HashMap<>();

    /** Starts with an empty timetable, so that the first parties to choose get the direct ways and the later go round. */
    Draft(CrowdProblem problem, @Nullable Way[] start, Rehearsal rehearsal, double[] floors) {
        crowd = problem.crowd();
        kept = problem.kept();
        ways = start.clone();
        journeys = new Journey[ways.length];
        timetable = new Timetable(crowd.ground());
        tolls = new Tolls(crowd.ground());
        prices = new SeatPrices(problem.capacities(), floors);

        Tally tally = new Tally(crowd.ground(), timetable, tolls, problem.riskPenalty());
        for (Ground ground : crowd.byGround().keySet()) {
            routers.put(
                    ground,
                    new CrowdRouter(crowd, ground, tally, prices, new Guesses(ground, prices, problem.riskPenalty())));
        }
        for (int party = 0; party < ways.length; party++) {
            Way way = rehearsal.wayOf(party, ways);
            if (way != null && ways[party] != null) {
                prices.seat(way.shelter(), crowd.sizes()[party]);
            } else if (way != null) {
                tally.follow(crowd.sizes()[party], crowd.speeds()[party]);
                book(party, tally.journey(way));
            }
        }
    }

    @Nullable
    Way[] ways() {
        return ways.clone();
    }

    void nextRound(double spareShare) {
        prices.nextRound(spareShare);
        routers.values().forEach(CrowdRouter::forgetGuesses);
    }

    /** Lets a seated party choose its shelter and way again. */
    void reconsider(int party) {
        int persons = crowd.sizes()[party];
        Way before = requireNonNull(ways[party]);
        Journey booked = journeys[party];
        if (booked != null) {
            timetable.add(booked, -persons);
        }
        Journey after = requireNonNull(routers.get(crowd.grounds().get(party))).improve(party, before, kept.get(party));
        book(party, after);
        ways[party] = after.way();
        prices.seat(before.shelter(), -persons);
        prices.seat(after.way().shelter(), persons);
    }

    /** Takes its times from a simulation of itself, and returns the seated parties that met a grave jam. */
    IntList learn(Rehearsal.Report report) {
        BitSet jammed = tolls.learn(report.jams(), report.trial().seated());
        IntList heldUp = new IntArrayList();
        timetable.clear();
        for (int party = 0; party < ways.length; party++) {
            Journey journey = report.journeys()[party];
            if (journey != null) {
                book(party, withoutJams(journey, crowd.speeds()[party]));
                if (ways[party] != null
                        && journey.way().pieces().stream().anyMatch(piece -> jammed.get(piece.link()))) {
                    heldUp.add(party);
                }
            }
        }
        return heldUp;
    }

    private void book(int party, Journey journey) {
        journeys[party] = journey;
        timetable.add(journey, crowd.sizes()[party]);
    }

    /** Times a journey as {@link Tally} does. */
    private static Journey withoutJams(Journey journey, double freeSpeed) {
        double slowest = SpeedModel.BANDS.speed(freeSpeed, Tolls.BUSIEST_DENSITY);
        float[] seconds = journey.seconds().clone();
        for (int index = 1; index + 1 < seconds.length; index++) {
            double taken = journey.seconds()[index + 1] - journey.seconds()[index];
            seconds[index + 1] = seconds[index]
                    + (float) Math.min(taken, journey.way().pieces().get(index).length() / slowest);
        }
        return new Journey(journey.way(), seconds);
    }
}
