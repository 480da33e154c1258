package org.hinan.shelter.ledger;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.springframework.stereotype.Component;

/** What a plan for the registered evacuees starts from. */
@Component
public class RegisteredPeople {
    private final Evacuees evacuees;
    private final Ledger ledger;

    RegisteredPeople(Evacuees evacuees, Ledger ledger) {
        this.evacuees = evacuees;
        this.ledger = ledger;
    }

    /** Those who have registered and not arrived, where they last said they were. An id says nothing of a token. */
    public List<Party> parties(String area) {
        return evacuees.underWay(area).stream()
                .map(evacuee -> new Party(
                        evacuee.id(),
                        evacuee.position(),
                        evacuee.size(),
                        evacuee.profile().speed(),
                        List.of()))
                .toList();
    }

    /**
     * The persons inside each shelter, by its id. Holds are not among them, since a new plan deals those out again.
     *
     * @param shelters all of the area's, whatever their status
     */
    public Map<String, Integer> occupancy(String area, List<Shelter> shelters) {
        Tallies tallies = ledger.read(area, shelters);
        return shelters.stream().collect(Collectors.toMap(Shelter::id, tallies::occupancy));
    }
}
