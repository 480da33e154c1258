package org.hinan.risk.cutoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hinan.network.geo.Polyline;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.street.StreetNetwork;
import org.locationtech.jts.geom.Coordinate;

/**
 * A place at which a link can be severed: by one building's debris, or for good at either end of a closed part.
 *
 * @param offset metres along the link
 * @param building whose debris falls here, or {@link #CLOSED_FROM} or {@link #CLOSED_TO}
 * @param probability the chance that the link is severed here
 */
record Cut(double offset, int building, double probability) {

    static final int CLOSED_FROM = -2;
    static final int CLOSED_TO = -3;

    /** A closed part is drawn in by this much, so that a door at its very end is outside it. */
    private static final double HAIR_METRES = 1e-6;

    boolean isDebris() {
        return building >= 0;
    }

    /** The cuts of a link, in order along it. Debris in a closed part changes nothing, and is left out. */
    static List<Cut> along(Town town, int link) {
        LinkRisk risk = town.risks().get(link);
        if (risk.reaches().isEmpty() && !risk.impassable() && !town.closures().closed(link)) {
            return List.of();
        }
        List<Cut> cuts = debrisOn(town, link);
        for (Polyline.Part part : closedParts(town, link)) {
            cuts.removeIf(cut -> cut.isDebris() && part.start() < cut.offset() && cut.offset() < part.end());
            double hair = Math.min(HAIR_METRES, (part.end() - part.start()) / 4);
            cuts.add(new Cut(part.start() + hair, CLOSED_FROM, 1));
            cuts.add(new Cut(part.end() - hair, CLOSED_TO, 1));
        }
        cuts.sort(Comparator.comparingDouble(Cut::offset));
        return cuts;
    }

    private static List<Polyline.Part> closedParts(Town town, int link) {
        if (town.risks().get(link).impassable()) {
            return List.of(new Polyline.Part(0, town.graph().network().length(link)));
        }
        return Polyline.joined(town.closures().on(link).stream()
                .map(blockage -> new Polyline.Part(
                        blockage.piece().low(), blockage.piece().high()))
                .toList());
    }

    /** Debris lies in the middle of the part that it can reach. Where a link comes by twice, the nearer part counts. */
    private static List<Cut> debrisOn(Town town, int link) {
        List<Cut> cuts = new ArrayList<>();
        for (LinkRisk.Reach reach : town.risks().get(link).reaches()) {
            Cut cut = new Cut((reach.start() + reach.end()) / 2, reach.building(), -Math.expm1(-reach.risk()));
            int last = cuts.size() - 1;
            if (last < 0 || cuts.get(last).building() != cut.building()) {
                cuts.add(cut);
            } else if (cut.metresFromBuilding(town, link) < cuts.get(last).metresFromBuilding(town, link)) {
                cuts.set(last, cut);
            }
        }
        return cuts;
    }

    private double metresFromBuilding(Town town, int link) {
        StreetNetwork network = town.graph().network();
        Coordinate centre =
                town.buildings().get(building).footprint().getEnvelopeInternal().centre();
        return network.shape(link).pointAt(offset).distance(network.projection().toMetres(centre.x, centre.y));
    }
}
