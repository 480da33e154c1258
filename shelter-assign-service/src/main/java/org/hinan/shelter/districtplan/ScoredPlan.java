package org.hinan.shelter.districtplan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hinan.platform.json.Round;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Ward;

/**
 * A shelter for each district, and what that comes to.
 *
 * @param totalDistance metres, summed over districts
 * @param loadStdDev the population standard deviation, over all shelters, of persons ÷ capacity
 * @param longestWalk metres
 * @param meanWalk metres, weighted by population
 * @param highestLoadRatio persons ÷ capacity at the fullest shelter
 * @param shelterOf each district's id, with its shelter's
 * @param loads each shelter's id, with its persons
 */
public record ScoredPlan(
        double totalDistance,
        double loadStdDev,
        double longestWalk,
        double meanWalk,
        double highestLoadRatio,
        Map<String, String> shelterOf,
        Map<String, Long> loads) {

    static ScoredPlan of(Plan plan, Ward ward, Roster roster) {
        int[] shelters = plan.shelterOf();
        Map<String, String> shelterOf = new LinkedHashMap<>();
        double personMetres = 0;
        long persons = 0;
        for (int district = 0; district < shelters.length; district++) {
            shelterOf.put(roster.districtId(district), roster.shelterId(shelters[district]));
            personMetres += ward.population(district) * ward.metres(district, shelters[district]);
            persons += ward.population(district);
        }
        Map<String, Long> loads = new LinkedHashMap<>();
        for (long load : ward.loads(shelters)) {
            loads.put(roster.shelterId(loads.size()), load);
        }
        return new ScoredPlan(
                Round.fine(plan.totalMetres()),
                plan.loadStdDev(),
                ward.longestWalk(shelters),
                Round.metres(personMetres / Math.max(1, persons)),
                Round.fine(ward.highestRatio(shelters)),
                shelterOf,
                loads);
    }
}
