package org.hinan.shelter.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.shelter.ledger.Tallies;

/** Sentences such as "2 of 9 shelters have no hazard marks". One that would count none is left out. */
public final class Notes {
    private Notes() {}

    /** What was guessed about the shelters and parties that a plan or a simulation rests on. */
    public static List<String> onGuesses(List<Shelter> shelters, List<Party> parties) {
        List<String> notes = new ArrayList<>();
        add(notes, shelters, Shelter::estimated, "shelters were picked from the map, and nobody has designated them.");
        add(
                notes,
                shelters,
                shelter -> shelter.capacity() == null || shelter.assumed().contains("capacity"),
                "shelters have an estimated or default capacity.");
        add(notes, shelters, shelter -> shelter.hazards() == null, "shelters have no hazard marks, and count as fit.");
        add(notes, parties, Party::estimated, "parties were estimated from the buildings.");
        return notes;
    }

    /** Whether Hinan made up a shelter, or its capacity. */
    public static boolean isEstimate(Shelter shelter) {
        return shelter.estimated() || shelter.assumed().contains("capacity");
    }

    /** Nobody knows which rows of the people layer are inside already, so they are counted twice. */
    public static List<String> onOccupants(List<Shelter> shelters, Tallies tallies) {
        long inside = shelters.stream().mapToLong(tallies::occupancy).sum();
        return inside == 0
                ? List.of()
                : List.of(
                        "%d places are taken by people who are inside already. Everyone is still given a place, as if those were other people."
                                .formatted(inside));
    }

    /** Which of an area's shelters the public is not sent to. */
    public static List<String> onWelfare(Snapshot snapshot) {
        List<String> notes = new ArrayList<>();
        add(
                notes,
                snapshot.shelters(),
                Shelter::welfare,
                "shelters are welfare shelters, and take only people with needs.");
        return notes;
    }

    /** Which of an area's shelters no plan can use. */
    public static List<String> onLeftOut(Snapshot snapshot) {
        List<String> warnings = new ArrayList<>();
        ShelterEntrances open = snapshot.openShelters(Mode.WALK);
        Set<Shelter> used = new HashSet<>(open.shelters());
        used.addAll(snapshot.welfareShelters(Mode.WALK).shelters());
        Set<Shelter> offNetwork = new HashSet<>(open.offNetwork());
        add(
                warnings,
                snapshot.shelters(),
                shelter -> !offNetwork.contains(shelter) && !used.contains(shelter),
                "shelters are left out as full, closed, inside a closure or unfit for the hazard.");
        add(
                warnings,
                snapshot.shelters(),
                offNetwork::contains,
                "shelters are left out as too far from the area's roads.");
        return warnings;
    }

    public static <T> void add(List<String> notes, List<T> all, Predicate<T> test, String rest) {
        add(notes, all.stream().filter(test).count(), all.size(), rest);
    }

    public static void add(List<String> notes, long count, int of, String rest) {
        if (count > 0) {
            notes.add("%d of %d %s".formatted(count, of, rest));
        }
    }
}
