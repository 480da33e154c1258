package org.hinan.shelter.plan;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.walking.Cohort;

/**
 * The shelters that some parties can be sent to, and which streets and shelters each of them can use.
 *
 * @param shelters those open to everyone, and then the welfare shelters if any party has needs
 */
public record Eligibility(List<Shelter> shelters, List<Cohort> cohorts) {

    public static Eligibility of(Snapshot snapshot, List<Party> parties) {
        List<Shelter> shelters =
                new ArrayList<>(snapshot.requireOpenShelters(Mode.WALK).shelters());
        if (parties.stream().anyMatch(Party::needs)) {
            shelters.addAll(snapshot.welfareShelters(Mode.WALK).shelters());
        }
        return new Eligibility(
                shelters,
                Cohort.of(
                        parties,
                        shelters,
                        snapshot::walkGraph,
                        mode -> snapshot.fitShelters(mode, snapshot.parameters().hazard())));
    }
}
