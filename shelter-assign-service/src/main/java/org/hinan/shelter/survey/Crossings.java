package org.hinan.shelter.survey;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hinan.network.geo.Polyline;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.walk.Itinerary;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Which districts a walk passes through. Borders often run down the middle of a street, and a walk along such a street
 * passes through neither side. So only what lies well inside a district counts.
 */
final class Crossings {
    static final double INSET_METRES = 15;

    private final Int2ObjectMap<List<Stretch>> stretchesOn = new Int2ObjectOpenHashMap<>();

    private record Stretch(int district, Piece piece) {}

    Crossings(StreetNetwork network, List<Geometry> outlinesInMetres) {
        for (int district = 0; district < outlinesInMetres.size(); district++) {
            Geometry core = outlinesInMetres.get(district).buffer(-INSET_METRES);
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(core);
            for (int link : network.linksNear(core.getEnvelopeInternal())) {
                for (Polyline.Part part : network.shape(link).partsIn(prepared)) {
                    stretchesOn
                            .computeIfAbsent(link, unused -> new ArrayList<>())
                            .add(new Stretch(district, new Piece(link, part.start(), part.end())));
                }
            }
        }
    }

    BitSet along(Itinerary walk) {
        BitSet crossed = new BitSet();
        for (Piece piece : walk.pieces()) {
            for (Stretch stretch : stretchesOn.getOrDefault(piece.link(), List.of())) {
                if (stretch.piece().overlaps(piece)) {
                    crossed.set(stretch.district());
                }
            }
        }
        return crossed;
    }
}
