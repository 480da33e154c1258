package org.hinan.shelter.districtplan;

import org.hinan.shelter.feasibility.Loosening;
import org.jspecify.annotations.Nullable;

/**
 * Limits under which a valid plan has been found.
 *
 * @param maxDistance null for no limit
 * @param maxLoadRatio null for no limit
 * @param least true if the raised limit is proved to be the least that admits a plan, to a metre or a hundredth
 */
public record LooserLimits(
        @Nullable Double maxDistance, @Nullable Double maxLoadRatio, boolean least) {
    static LooserLimits of(Loosening.Remedy remedy) {
        return new LooserLimits(
                finite(remedy.rules().maxMetres()), finite(remedy.rules().maxLoadRatio()), remedy.least());
    }

    static @Nullable Double finite(double limit) {
        return Double.isFinite(limit) ? limit : null;
    }
}
