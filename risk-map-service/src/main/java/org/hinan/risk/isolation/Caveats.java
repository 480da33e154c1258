package org.hinan.risk.isolation;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.street.Snapper;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.risk.cutoff.Outcome;
import org.hinan.risk.cutoff.Town;

/** What the reader of an isolation result has to know. */
final class Caveats {

    private Caveats() {}

    static List<String> assumptions(Town town) {
        return List.of(
                "Buildings collapse independently of one another. The figures rank places, and are not a forecast. The intervals cover sampling error only.",
                "Being cut off means having no way from the door to an open shelter, however long. People trapped inside a collapsed building are not counted, and nor is the room in a shelter.",
                "Debris blocks a link at one place. Debris at a door, or from the building itself on its own link, leaves that door open to both sides.",
                town.graph().mode() == Mode.DRIVE
                        ? "An ambulance uses drivable roads both ways, private ones included. Barriers, closures and roads that are too narrow stop it."
                        : "Walkers use every walkable way in both directions, private ones included. Barriers, closures and ways that are too narrow stop them.");
    }

    static List<String> warnings(Town town, Outcome outcome) {
        List<String> warnings = new ArrayList<>();
        if (town.parties().isEmpty()) {
            warnings.add("The area has no people, so each building counts as one person. Import or estimate them.");
        }
        if (town.parties().stream().anyMatch(Party::estimated)) {
            warnings.add("The people were estimated from the buildings, not counted.");
        }
        if (town.shelters().shelters().stream().anyMatch(Shelter::estimated)) {
            warnings.add("The shelters include places that were picked from the map, and that nobody designated.");
        }
        long stranded = count(outcome, Outcome.Standing.CUT_OFF);
        if (stranded > 0 || outcome.area().alwaysCutOff() > 0) {
            warnings.add(
                    "Cut off even with no debris: %d of the buildings and %d of the people. The cause is a closure, a barrier, a road that is too narrow, or a gap in the map."
                            .formatted(stranded, outcome.area().alwaysCutOff()));
        }
        long far = count(outcome, Outcome.Standing.OFF_NETWORK);
        if (far > 0 || outcome.personsOffNetwork() > 0) {
            warnings.add(
                    "Over %.0f m from any usable road, and so left out of the totals: %d of the buildings and %d of the people."
                            .formatted(Snapper.MAX_METRES, far, outcome.personsOffNetwork()));
        }
        long empty = outcome.districts().stream()
                .filter(district -> district.persons() == 0)
                .count();
        if (empty > 0) {
            warnings.add(
                    "%d of the %d districts have nobody on the map's roads. Their zeros mean no data, and not safety."
                            .formatted(empty, outcome.districts().size()));
        }
        return warnings;
    }

    private static long count(Outcome outcome, Outcome.Standing standing) {
        return outcome.buildings().stream()
                .filter(home -> home.standing() == standing)
                .count();
    }
}
