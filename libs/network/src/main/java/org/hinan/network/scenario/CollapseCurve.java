package org.hinan.network.scenario;

import java.util.List;
import org.hinan.network.task.Check;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;

/**
 * A fragility curve: a building collapses at JMA intensity I with probability Φ((I − lambda) ÷ zeta).
 *
 * @param structure the buildings that it covers
 * @param upToYear the last year of building that it covers, or null for all that no other curve of its structure does
 * @param lambda the intensity at which half of them collapse
 * @param zeta the spread of that intensity
 */
public record CollapseCurve(Structure structure, @Nullable Integer upToYear, double lambda, double zeta) {

    /** The total-collapse curves of the disaster-waste plugin of MLIT's Project PLATEAU. */
    public static final List<CollapseCurve> STANDARD = List.of(
            new CollapseCurve(Structure.WOOD, 1960, 6.25, 0.27),
            new CollapseCurve(Structure.WOOD, 1980, 6.40, 0.32),
            new CollapseCurve(Structure.WOOD, null, 6.95, 0.44),
            new CollapseCurve(Structure.NON_WOOD, 1970, 6.93, 0.50),
            new CollapseCurve(Structure.NON_WOOD, 1980, 7.05, 0.54),
            new CollapseCurve(Structure.NON_WOOD, null, 7.50, 0.60));

    public CollapseCurve {
        Check.range("upToYear", upToYear, 0, 3000);
        Check.range("lambda", lambda, 0, 20);
        Check.range("zeta", zeta, 0.001, 10);
    }
}
