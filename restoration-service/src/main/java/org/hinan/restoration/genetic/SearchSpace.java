package org.hinan.restoration.genetic;

import java.util.function.ToDoubleFunction;
import org.hinan.restoration.model.RestorationModel;

/**
 * Any problem of sharing sites among crews and putting them in order.
 *
 * @param objective finite, zero or more, and to be minimised
 */
public record SearchSpace(int siteCount, int crewCount, ToDoubleFunction<Chromosome> objective) {

    public static SearchSpace of(RestorationModel model) {
        return new SearchSpace(
                model.plannedSiteCount(),
                model.crewCount(),
                chromosome -> model.objective(chromosome.crews(), chromosome.order()));
    }
}
