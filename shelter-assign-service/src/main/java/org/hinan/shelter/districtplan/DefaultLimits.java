package org.hinan.shelter.districtplan;

import java.util.List;
import java.util.Optional;
import org.hinan.network.task.Check;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.feasibility.Loosening;

/** Chooses the limits that a request on an area leaves out. Each is a little over the least that admits a plan. */
final class DefaultLimits {
    private static final double DISTANCE_MARGIN = 1.25;
    private static final double RATIO_MARGIN = 1.1;

    private DefaultLimits() {}

    /** The rules with their missing limits filled in, and a sentence on each in {@code assumptions}. */
    static Rules fill(Rules given, Loosening loosening, List<String> assumptions) {
        Rules rules = given;
        if (Double.isInfinite(rules.maxMetres())) {
            Optional<Loosening.Remedy> least = loosening.leastMetres(rules);
            if (least.isPresent()) {
                double metres = least.get().rules().maxMetres();
                rules = rules.withMaxMetres(10 * Math.ceil(metres * DISTANCE_MARGIN / 10));
                assumptions.add(
                        "maxDistance was not given. It is %s m, a quarter over the %s m that a plan was found to need."
                                .formatted(Check.plain(rules.maxMetres()), Check.plain(metres)));
            }
        }
        if (Double.isInfinite(rules.maxLoadRatio())) {
            Optional<Loosening.Remedy> least = loosening.leastRatio(rules);
            if (least.isPresent()) {
                double ratio = least.get().rules().maxLoadRatio();
                rules = rules.withMaxLoadRatio(ratio <= 1 ? 1 : Math.ceil(100 * ratio * RATIO_MARGIN) / 100);
                assumptions.add(
                        ratio <= 1
                                ? "maxLoadRatio was not given. It is 1, so that no shelter overflows."
                                : "maxLoadRatio was not given. It is %s, a tenth over the %s that a plan was found to need."
                                        .formatted(Check.plain(rules.maxLoadRatio()), Check.plain(ratio)));
            }
        }
        return rules;
    }
}
