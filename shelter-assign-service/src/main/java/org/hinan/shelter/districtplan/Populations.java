package org.hinan.shelter.districtplan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hinan.network.town.District;
import org.hinan.network.town.Party;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Districts, with the populations that their file left out filled in from the people who are inside each.
 *
 * @param estimated whether any of those people were estimated
 */
record Populations(List<District> districts, boolean estimated) {

    /** With no people, the districts are returned as they are. */
    static Populations fill(List<District> districts, List<Party> parties) {
        if (parties.isEmpty()) {
            return new Populations(districts, false);
        }
        STRtree index = new STRtree();
        parties.forEach(party -> index.insert(new Envelope(party.position().toCoordinate()), party));
        // Someone on a border belongs to the first district that has it.
        Set<String> counted = new HashSet<>();
        List<District> filled = new ArrayList<>();
        for (District district : districts) {
            if (district.population() != null) {
                filled.add(district);
                continue;
            }
            PreparedGeometry outline = PreparedGeometryFactory.prepare(district.outline());
            int persons = 0;
            for (Object found : index.query(district.outline().getEnvelopeInternal())) {
                Party party = (Party) found;
                persons += outline.covers(party.position().toPoint()) && counted.add(party.id()) ? party.size() : 0;
            }
            filled.add(new District(district.id(), district.name(), persons, district.outline()));
        }
        return new Populations(
                filled, parties.stream().anyMatch(party -> party.estimated() && counted.contains(party.id())));
    }
}
