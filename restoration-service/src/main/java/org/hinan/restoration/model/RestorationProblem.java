package org.hinan.restoration.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.task.Check;

/**
 * Damaged roads, the crews that can repair them, and the trips that matter.
 *
 * @param horizonMinutes the time at which a trip is worth no more than no trip at all
 * @param today the day from which work is planned and loss is counted
 * @param underWay repairs that have begun, and keep their crews and their ends
 */
public record RestorationProblem(
        RoadNetwork roads,
        List<Site> sites,
        List<Crew> crews,
        Demand demand,
        double horizonMinutes,
        double today,
        List<Repair> underWay) {

    /** Of those that some crew could repair. */
    public static final int MAX_SITES = 1_000;

    public static final int MAX_CREWS = 200;
    public static final double MAX_DAYS = 36_500;
    public static final double MAX_HORIZON_MINUTES = 1e9;

    public RestorationProblem {
        Check.size("crews", crews, 1, MAX_CREWS);
        Check.positive("horizon", horizonMinutes, MAX_HORIZON_MINUTES);
        for (int site = 0; site < sites.size(); site++) {
            checkRepairDays(site, sites.get(site).repairDays(), crews.size());
        }
        Check.size("damage", sites.stream().filter(Site::isRepairable).toList(), 0, MAX_SITES);
        sites = List.copyOf(sites);
        crews = List.copyOf(crews);
    }

    /** A problem on day 0. */
    public RestorationProblem(
            RoadNetwork roads, List<Site> sites, List<Crew> crews, Demand demand, double horizonMinutes) {
        this(roads, sites, crews, demand, horizonMinutes, 0, List.of());
    }

    /** The same with one more crew, which is like one that is there. */
    RestorationProblem withCrewLike(int crew) {
        List<Site> wider = sites.stream()
                .map(site -> {
                    double[] days = Arrays.copyOf(site.repairDays(), crews.size() + 1);
                    days[crews.size()] = days[crew];
                    return new Site(site.link(), site.effect(), days, site.low(), site.high());
                })
                .toList();
        List<Crew> more =
                Stream.concat(crews.stream(), Stream.of(crews.get(crew))).toList();
        return new RestorationProblem(roads, wider, more, demand, horizonMinutes, today, underWay);
    }

    public double days(int crew, int site) {
        return sites.get(site).repairDays()[crew];
    }

    private static void checkRepairDays(int site, double[] repairDays, int crewCount) {
        if (repairDays.length != crewCount) {
            throw new IllegalArgumentException("Site " + site + " needs one number of days for each crew");
        }
        for (double days : repairDays) {
            if (days != Site.CANNOT && !(days >= 0 && days <= MAX_DAYS)) {
                Check.range("damage[" + site + "].repairDays", days, 0, MAX_DAYS);
            }
        }
    }
}
