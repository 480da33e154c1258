package org.hinan.shelter.ledger;

import java.time.Instant;
import java.util.List;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.store.Timestamps;
import org.jspecify.annotations.Nullable;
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

    /**
     * Those who have registered and not arrived, where they last said they were, but not those who hold nothing and
     * have long been silent. An id says nothing of a token.
     */
    public List<Party> parties(String area) {
        Instant now = Timestamps.now();
        return evacuees.underWay(area).stream()
                .filter(evacuee -> evacuee.holdsAt(now) || evacuee.isAwakeAt(now))
                .map(evacuee -> new Party(
                        evacuee.id(),
                        evacuee.position(),
                        evacuee.size(),
                        evacuee.profile().speed(),
                        List.of(),
                        evacuee.profile().mobility(),
                        evacuee.needs()))
                .toList();
    }

    /**
     * Who is inside each shelter, and what its staff have reported.
     *
     * @param shelters all of the area's, whatever their status
     */
    public Tallies tallies(String area, List<Shelter> shelters) {
        return ledger.read(area, shelters);
    }

    /** The room in a scenario's shelters, under the parameters of a plan or a simulation. */
    public Places places(Snapshot snapshot, double capacityFactor, @Nullable Integer defaultCapacity) {
        return new Places(tallies(snapshot.basis().area(), snapshot.shelters()), capacityFactor, defaultCapacity);
    }

    /** A mark to take before reading the parties, for {@link #purgedSince}. */
    public long purges(String area) {
        return ledger.purges(area);
    }

    /** Whether the parties that were read have been purged. If not, no purge can begin until the transaction ends. */
    public boolean purgedSince(String area, long purges) {
        ledger.lock(area, List.of());
        return ledger.purges(area) != purges;
    }
}
