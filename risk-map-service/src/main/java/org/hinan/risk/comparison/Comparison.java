package org.hinan.risk.comparison;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.platform.json.Round;
import org.hinan.platform.snapshot.Basis;
import org.hinan.platform.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * How another scenario differs from this one. The counts of riskier and safer links are null if their models differ.
 *
 * @param scenario the totals of this one
 * @param other the totals of the other
 * @param riskier links with more risk in the other scenario
 * @param safer links with less
 * @param newlyClosed links that are closed or impassable only in the other scenario
 * @param reopened links that are so only in this one
 */
record Comparison(
        Totals scenario,
        Totals other,
        @Nullable Long riskier,
        @Nullable Long safer,
        long newlyClosed,
        long reopened) {

    /**
     * One scenario as a whole.
     *
     * @param risk the sum over all links
     * @param linksAtRisk those with any risk
     * @param expectedBlockedLinks under the probability model, the sum of the links' chances of being blocked
     * @param closedLinks those that are closed or impassable
     */
    record Totals(
            Basis basis,
            double risk,
            long linksAtRisk,
            @Nullable Double expectedBlockedLinks,
            long closedLinks) {

        static Totals of(Snapshot snapshot) {
            List<LinkRisk> links = snapshot.riskMap().links();
            double blocked = links.stream()
                    .mapToDouble(link -> requireNonNullElse(link.blockProbability(), 0.0))
                    .sum();
            return new Totals(
                    snapshot.basis(),
                    Round.fine(links.stream().mapToDouble(LinkRisk::risk).sum()),
                    links.stream().filter(link -> link.risk() > 0).count(),
                    snapshot.parameters().model() == RiskModel.PROBABILITY ? Round.fine(blocked) : null,
                    IntStream.range(0, links.size())
                            .filter(link -> snapshot.closures().closed(link)
                                    || links.get(link).impassable())
                            .count());
        }
    }

    static Comparison of(Snapshot first, Snapshot second) {
        List<LinkChange> changes = IntStream.range(0, first.network().linkCount())
                .mapToObj(link -> LinkChange.of(first, second, link))
                .toList();
        boolean sameUnits = first.parameters().model() == second.parameters().model();
        return new Comparison(
                Totals.of(first),
                Totals.of(second),
                sameUnits
                        ? changes.stream()
                                .filter(change -> change.otherRisk() > change.risk())
                                .count()
                        : null,
                sameUnits
                        ? changes.stream()
                                .filter(change -> change.otherRisk() < change.risk())
                                .count()
                        : null,
                changes.stream()
                        .filter(change -> change.otherClosed() && !change.closed())
                        .count(),
                changes.stream()
                        .filter(change -> change.closed() && !change.otherClosed())
                        .count());
    }
}
