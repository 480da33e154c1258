package org.hinan.restoration.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Plays out a work list into dated repairs. Every list gives a valid schedule, by these rules:
 *
 * <ol>
 *   <li>A site listed for a crew that can never do it or reach it goes to one that can.
 *   <li>Each site in turn starts once its crew is free and the way there is open. If no repair so far opens the way, the site
 *       is put off until one does.
 *   <li>If sites are still put off at the end of the list, the first that some other crew can reach is handed over.
 * </ol>
 *
 * Without depots, each crew simply does its sites in order, with no pause. A list of s sites takes O(s²) steps at worst.
 */
final class Dispatch {
    private final Workload workload;
    private final Timeline timeline;
    private final WorkList list;

    /** Positions in the list. */
    private final IntArrayList putOff = new IntArrayList();

    private Dispatch(Workload workload, Timeline timeline, WorkList list) {
        this.workload = workload;
        this.timeline = timeline;
        this.list = list;
    }

    /** The list must hold every site that is needed to reach the others in it. */
    static void play(WorkList list, Workload workload, Timeline timeline) {
        new Dispatch(workload, timeline, list).run();
    }

    private void run() {
        for (int position = 0; position < list.sites().length; position++) {
            if (tryToAdd(position)) {
                catchUp();
            } else {
                putOff.add(position);
            }
        }
        while (!putOff.isEmpty()) {
            int index = 0;
            while (timeline.soonestCrew(list.sites()[putOff.getInt(index)]) == Timeline.NOBODY) {
                index++;
            }
            int site = list.sites()[putOff.removeInt(index)];
            timeline.add(timeline.soonestCrew(site), site);
            catchUp();
        }
    }

    private void catchUp() {
        int index = 0;
        while (index < putOff.size()) {
            if (tryToAdd(putOff.getInt(index))) {
                putOff.removeInt(index);
                index = 0;
            } else {
                index++;
            }
        }
    }

    private boolean tryToAdd(int position) {
        int site = list.sites()[position];
        int wanted = list.crews()[position];
        int crew = wanted == WorkList.ANY_CREW ? timeline.soonestCrew(site) : workload.ableCrewFor(site, wanted);
        if (crew == Timeline.NOBODY || Double.isInfinite(timeline.reachDay(crew, site))) {
            return false;
        }
        timeline.add(crew, site);
        return true;
    }
}
