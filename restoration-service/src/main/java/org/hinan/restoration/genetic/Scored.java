package org.hinan.restoration.genetic;

import java.util.Comparator;

/** A chromosome with its objective. */
public record Scored(Chromosome chromosome, double objective) {
    static final Comparator<Scored> BEST_FIRST = Comparator.comparingDouble(Scored::objective);
}
