package org.hinan.shelter.districtplan;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.platform.json.Round;
import org.hinan.shelter.districts.Fault;
import org.hinan.shelter.districts.Front;
import org.hinan.shelter.districts.Plan;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import org.jspecify.annotations.Nullable;

/**
 * The caller's own plan, placed against the front.
 *
 * @param valid whether it meets every rule
 * @param faults the rules that it breaks
 * @param beatenBy the indexes of the plans on the front that are better on one score and no worse on the other
 * @param spareDistance the metres that the front saves with no greater deviation; null if it has no such plan
 * @param spareStdDev the deviation that the front saves with no greater distance; null if it has no such plan
 */
public record OwnPlanVerdict(
        ScoredPlan plan,
        boolean valid,
        List<PlanFault> faults,
        List<Integer> beatenBy,
        @Nullable Double spareDistance,
        @Nullable Double spareStdDev) {

    static OwnPlanVerdict of(int[] shelterOf, Front front, Ward ward, Rules rules, Roster roster) {
        Plan own = ward.score(shelterOf);
        List<Fault> faults = Fault.allIn(shelterOf, ward, rules, roster.names());
        List<Plan> plans = front.plans();
        double metres = front.leastMetresWithin(own.loadStdDev());
        double deviation = front.leastDeviationWithin(own.totalMetres());
        return new OwnPlanVerdict(
                ScoredPlan.of(own, ward, roster),
                faults.isEmpty(),
                PlanFault.of(faults, roster),
                IntStream.range(0, plans.size())
                        .filter(index -> plans.get(index).dominates(own))
                        .boxed()
                        .toList(),
                Double.isFinite(metres) ? Round.fine(own.totalMetres() - metres) : null,
                Double.isFinite(deviation) ? Round.fine(own.loadStdDev() - deviation) : null);
    }
}
