package org.hinan.shelter.districtplan;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.shelter.districts.Names;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;

/** The ids of a ward's districts and shelters, and their numbers. */
final class Roster {
    private final List<String> districts;
    private final List<String> shelters;
    private final Names names;
    private final Set<String> leftOut;
    private final Map<String, Integer> districtNumbers;
    private final Map<String, Integer> shelterNumbers;

    /** {@code leftOut} holds the ids of an area's other districts. */
    Roster(List<String> districts, List<String> shelters, Names names, Set<String> leftOut) {
        this.districts = districts;
        this.shelters = shelters;
        this.names = names;
        this.leftOut = leftOut;
        districtNumbers = numbered("districts", districts);
        shelterNumbers = numbered("shelters", shelters);
    }

    static Roster ofIds(List<String> districts, List<String> shelters) {
        districts.forEach(id -> Check.text("districts[].id", id, 200));
        shelters.forEach(id -> Check.text("shelters[].id", id, 200));
        return new Roster(districts, shelters, new Names(districts, shelters), Set.of());
    }

    private static Map<String, Integer> numbered(String field, List<String> ids) {
        Map<String, Integer> numbers = new HashMap<>();
        for (String id : ids) {
            if (numbers.put(id, numbers.size()) != null) {
                throw new BadInputException("'%s' has the id '%s' twice. Give each its own.".formatted(field, id));
            }
        }
        return numbers;
    }

    Names names() {
        return names;
    }

    String districtId(int district) {
        return districts.get(district);
    }

    String shelterId(int shelter) {
        return shelters.get(shelter);
    }

    int district(String field, String id) {
        Integer number = districtNumbers.get(id);
        if (number == null) {
            throw new BadInputException(
                    leftOut.contains(id)
                            ? "'%s' names the district '%s', which is left out of the plan: it has no residents, or no street to a shelter."
                                    .formatted(field, id)
                            : "'%s' names the district '%s', and there is none with that id.".formatted(field, id));
        }
        return number;
    }

    int shelter(String field, String id) {
        Integer number = shelterNumbers.get(id);
        if (number == null) {
            throw new BadInputException(
                    "'%s' names the shelter '%s', which is not among those that the plan can use: %s."
                            .formatted(field, id, Names.listed(shelters)));
        }
        return number;
    }

    /** The limits, the pins and the forbidden pairs, with no limit where none is given. */
    Rules rules(Wishes wishes) {
        Map<Integer, Integer> pins = new HashMap<>();
        requireNonNullElse(wishes.pins(), Map.<String, String>of())
                .forEach((district, shelter) -> pins.put(district("pins", district), shelter("pins", shelter)));
        Map<Integer, Set<Integer>> forbidden = new HashMap<>();
        for (DistrictPair pair : requireNonNullElse(wishes.forbid(), List.<DistrictPair>of())) {
            int district = district("forbid", pair.district());
            int shelter = shelter("forbid", pair.shelter());
            if (Objects.equals(pins.get(district), shelter)) {
                throw new BadInputException(
                        "District '%s' is both pinned to '%s' and forbidden it. Remove one of the two."
                                .formatted(pair.district(), pair.shelter()));
            }
            forbidden.computeIfAbsent(district, unused -> new HashSet<>()).add(shelter);
        }
        return new Rules(
                requireNonNullElse(wishes.maxDistance(), Double.POSITIVE_INFINITY),
                requireNonNullElse(wishes.maxLoadRatio(), Double.POSITIVE_INFINITY),
                pins,
                forbidden);
    }

    /** The caller's own plan. A town's list covers every district, so those that are left out are passed over. */
    int[] ownPlan(Map<String, String> given, Ward ward) {
        int[] shelterOf = new int[districts.size()];
        given.forEach((id, shelterId) -> {
            if (!leftOut.contains(id)) {
                int district = district("ownPlan", id);
                shelterOf[district] = shelter("ownPlan", shelterId);
                if (ward.metres(district, shelterOf[district]) == Double.POSITIVE_INFINITY) {
                    throw new BadInputException(
                            "'ownPlan' sends district '%s' to '%s', and no walk leads there, so the plan has no distance."
                                    .formatted(id, shelterId));
                }
            }
        });
        List<String> missing =
                districts.stream().filter(id -> !given.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    "'ownPlan' has no shelter for %s. Give one for every district.".formatted(Names.listed(missing)));
        }
        return shelterOf;
    }
}
