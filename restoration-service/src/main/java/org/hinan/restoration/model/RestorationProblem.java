package org.hinan.restoration.model;

import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;

/**
 * Damaged roads, the crews that can repair them, and the places whose trips matter.
 *
 * @param places nodes; two places on one node are no time apart
 * @param horizonMinutes the time at which a trip is worth no more than no trip at all
 */
public record RestorationProblem(
        RoadNetwork roads, List<Site> sites, List<Crew> crews, int[] places, double horizonMinutes) {

    // At both limits, the table of times between places and sites takes 72 MB, and a model holds two.
    public static final int MAX_SITES = 1_000;
    public static final int MAX_PLACES = 1_000;
    public static final int MAX_CREWS = 200;
    public static final double MAX_REPAIR_DAYS = 36_500;
    public static final double MAX_HORIZON_MINUTES = 1e9;

    public RestorationProblem {
        Check.size("damage", sites, 0, MAX_SITES);
        Check.size("crews", crews, 1, MAX_CREWS);
        checkPlaceCount(places.length);
        Check.positive("horizon", horizonMinutes, MAX_HORIZON_MINUTES);
        for (int site = 0; site < sites.size(); site++) {
            checkRepairDays(site, sites.get(site).repairDays(), crews.size());
        }
        sites = List.copyOf(sites);
        crews = List.copyOf(crews);
    }

    static void checkPlaceCount(int count) {
        if (count < 2 || count > MAX_PLACES) {
            throw new BadInputException(("Accessibility is measured between 2 to %d places, and this request has %d."
                            + " List the places that matter in 'places'.")
                    .formatted(MAX_PLACES, count));
        }
    }

    private static void checkRepairDays(int site, double[] repairDays, int crewCount) {
        if (repairDays.length != crewCount) {
            throw new IllegalArgumentException("Site " + site + " needs one number of days for each crew");
        }
        for (double days : repairDays) {
            if (days != Site.CANNOT) {
                Check.range("damage[" + site + "].repairDays", days, 0, MAX_REPAIR_DAYS);
            }
        }
    }
}
