package org.hinan.shelter.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Walks a crowd to its shelters in steps of one second. Everyone sets out at once. Within a step, the pace on a link is
 * set by the persons who were on it when the step began, and a party that comes to the end of a link spends the rest of
 * the step on the next. Shelters admit whole parties in the order of their arrival, and one that is turned away sets out
 * again with the next step. That is settled where the mapped way ends, and whoever is let in walks any last stretch at
 * their free speed.
 *
 * <p>A step costs O(1) for each party that is still walking. The run ends when nobody is, when no shelter has room for
 * the smallest party, or after {@link #LONGEST_SECONDS}. Whoever has no shelter by then is stranded.
 */
public final class Simulation {
    /** Two days. */
    public static final int LONGEST_SECONDS = 172_800;

    private static final int SECONDS_BETWEEN_REPORTS = 16;

    private final Crowd crowd;
    private final Strategy strategy;
    private final Watcher watcher;
    private final LinkLoads loads;
    private final Admissions admissions;
    private final List<List<Piece>> pieces;
    private final int[] goals;
    private final double[] offRoads;
    private final int[] places;

    // The parties that are walking, packed at the front of these arrays. Each step reads them in one pass.
    private final int[] walkers;
    private final int[] links;
    private final double[] metresLeft;
    private final double[] freeSpeeds;
    private int walking;

    private final List<Arrival> arrivals = new ArrayList<>();

    private record Arrival(double seconds, int party) {}

    private Simulation(Crowd crowd, int[] capacities, Strategy strategy, SpeedModel model, Watcher watcher) {
        this.crowd = crowd;
        this.strategy = strategy;
        this.watcher = watcher;
        loads = new LinkLoads(crowd.ground(), model);
        admissions = new Admissions(crowd.sizes(), capacities);
        pieces = new ArrayList<>(Collections.nCopies(crowd.parties(), List.of()));
        goals = new int[crowd.parties()];
        offRoads = new double[crowd.parties()];
        places = new int[crowd.parties()];
        walkers = new int[crowd.parties()];
        links = new int[crowd.parties()];
        metresLeft = new double[crowd.parties()];
        freeSpeeds = new double[crowd.parties()];
    }

    /** Runs to the end. Capacities are persons, by shelter. */
    public static Outcome run(
            Crowd crowd, int[] capacities, Strategy strategy, SpeedModel model, Watcher watcher, Progress progress) {
        return new Simulation(crowd, capacities, strategy, model, watcher).run(LONGEST_SECONDS, progress);
    }

    /** Runs a crowd that has no plan, for at most so many seconds. */
    public static Outcome unplanned(Crowd crowd, int[] capacities, int seconds, Watcher watcher, Progress progress) {
        return new Simulation(crowd, capacities, Strategies.nearest(crowd), SpeedModel.BANDS, watcher)
                .run(Math.min(seconds, LONGEST_SECONDS), progress);
    }

    private Outcome run(int mostSeconds, Progress progress) {
        for (int party = 0; party < crowd.parties(); party++) {
            setOut(party, strategy.first(party), 0);
        }
        int second = 0;
        for (; walking > 0 && admissions.anyRoom() && second < mostSeconds; second++) {
            if (second % SECONDS_BETWEEN_REPORTS == 0) {
                progress.report(1 - (double) walking / crowd.parties());
            }
            loads.count(second, watcher);
            step(second);
            admit(second + 1);
        }
        loads.count(second, watcher);
        return admissions.outcome(Arrays.copyOf(walkers, walking), second);
    }

    private void setOut(int party, @Nullable Way way, int second) {
        if (way == null) {
            return;
        }
        Piece first = way.pieces().get(0);
        pieces.set(party, way.pieces());
        goals[party] = way.shelter();
        offRoads[party] = way.offRoad();
        places[party] = 0;
        walkers[walking] = party;
        links[walking] = first.link();
        metresLeft[walking] = first.length();
        freeSpeeds[walking] = crowd.speeds()[party];
        walking++;
        loads.add(first.link(), crowd.sizes()[party]);
        watcher.entered(party, 0, second);
    }

    private void step(int second) {
        // Backwards, so that the walker who fills the slot of one who has arrived has already moved.
        for (int slot = walking - 1; slot >= 0; slot--) {
            double left = metresLeft[slot] - loads.speed(links[slot], freeSpeeds[slot]);
            if (left > 0) {
                metresLeft[slot] = left;
            } else {
                passEnds(slot, second);
            }
        }
    }

    /** Moves a walker who comes to the end of a piece in this step. */
    private void passEnds(int slot, int second) {
        int party = walkers[slot];
        List<Piece> way = pieces.get(party);
        loads.add(links[slot], -crowd.sizes()[party]);
        double spent = metresLeft[slot] / loads.speed(links[slot], freeSpeeds[slot]);
        while (++places[party] < way.size()) {
            Piece piece = way.get(places[party]);
            watcher.entered(party, places[party], second + spent);
            double speed = loads.speed(piece.link(), freeSpeeds[slot]);
            double left = piece.length() - speed * (1 - spent);
            if (left > 0) {
                links[slot] = piece.link();
                metresLeft[slot] = left;
                loads.add(piece.link(), crowd.sizes()[party]);
                return;
            }
            spent += piece.length() / speed;
        }
        arrivals.add(new Arrival(second + spent, party));
        walking--;
        walkers[slot] = walkers[walking];
        links[slot] = links[walking];
        metresLeft[slot] = metresLeft[walking];
        freeSpeeds[slot] = freeSpeeds[walking];
    }

    private void admit(int nextSecond) {
        arrivals.sort(Comparator.comparingDouble(Arrival::seconds).thenComparingInt(Arrival::party));
        for (Arrival arrival : arrivals) {
            int party = arrival.party();
            double inside = arrival.seconds() + offRoads[party] / crowd.speeds()[party];
            if (!admissions.admit(party, goals[party], inside)) {
                watcher.turnedAway(party, goals[party], arrival.seconds());
                Spot door = new Way(goals[party], pieces.get(party)).end();
                setOut(party, strategy.next(party, door, admissions.triedBy(party)), nextSecond);
            }
        }
        arrivals.clear();
    }
}
