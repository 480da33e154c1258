package org.hinan.shelter.walking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Destination;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;

/**
 * The parties that can use the same streets and the same shelters.
 *
 * @param open the shelters that admit them
 * @param doors by shelter of the whole crowd, their ways in; none where it does not admit them
 * @param members their indexes among all the parties
 */
public record Cohort(WalkGraph streets, ShelterEntrances open, List<Destination> doors, BitSet members) {

    private static final Destination SHUT = new Destination(List.of());

    private record Kind(Mode mode, boolean needs) {}

    /** So many parties, all alike. */
    static Cohort everyone(WalkGraph streets, ShelterEntrances open, int parties) {
        BitSet members = new BitSet();
        members.set(0, parties);
        return new Cohort(streets, open, open.destinations(), members);
    }

    /** Divides parties by their profiles and needs. The first cohort is of those on foot with none, and may be empty. */
    public static List<Cohort> of(
            List<Party> parties,
            List<Shelter> shelters,
            Function<Mode, WalkGraph> streets,
            Function<Mode, ShelterEntrances> entrances) {
        Map<Kind, BitSet> members = new LinkedHashMap<>();
        members.put(new Kind(Mode.WALK, false), new BitSet());
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            members.computeIfAbsent(new Kind(party.profile().mode(), party.needs()), unused -> new BitSet())
                    .set(index);
        }
        Set<String> ids = shelters.stream().map(Shelter::id).collect(Collectors.toSet());
        List<Cohort> cohorts = new ArrayList<>();
        members.forEach((kind, some) -> {
            ShelterEntrances open = entrances
                    .apply(kind.mode())
                    .only(shelter -> ids.contains(shelter.id()) && shelter.admits(kind.needs()));
            cohorts.add(new Cohort(streets.apply(kind.mode()), open, doorsOf(shelters, open), some));
        });
        return cohorts;
    }

    private static List<Destination> doorsOf(List<Shelter> shelters, ShelterEntrances open) {
        Map<String, Destination> byId = new HashMap<>();
        for (int index = 0; index < open.shelters().size(); index++) {
            byId.put(open.shelters().get(index).id(), open.destinations().get(index));
        }
        return shelters.stream()
                .map(shelter -> byId.getOrDefault(shelter.id(), SHUT))
                .toList();
    }

    /** The members' shelters out of everyone's, with -1 for the other parties. */
    int[] among(int[] shelterOf) {
        return IntStream.range(0, shelterOf.length)
                .map(party -> members.get(party) ? shelterOf[party] : -1)
                .toArray();
    }
}
