package org.hinan.shelter.districts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.task.Check;

/** A reason why one plan is not valid, or why none is, with the districts and the shelters concerned. */
public record Fault(Kind kind, List<Integer> districts, List<Integer> shelters, String detail) {
    /** The rule at fault. */
    public enum Kind {
        /** No walk joins the district to the shelter. */
        UNREACHABLE,
        TOO_FAR,
        OVERLOADED,
        /** A walk passes through a district that does not, or cannot, have the same shelter. */
        CROSSING,
        /** A pin or a forbidden pair. */
        NOT_PERMITTED,
        /** Each of the districts has an option, but they cannot all have one at once. */
        CONFLICT
    }

    /** Every way in which a plan breaks the rules. */
    public static List<Fault> allIn(int[] shelterOf, Ward ward, Rules rules, Names names) {
        List<Fault> faults = new ArrayList<>();
        for (int district = 0; district < shelterOf.length; district++) {
            int shelter = shelterOf[district];
            ofPair(district, shelter, ward, rules, names).ifPresent(faults::add);
            List<Integer> foreign = IntStream.of(ward.crosses(district, shelter))
                    .filter(crossed -> shelterOf[crossed] != shelter)
                    .boxed()
                    .toList();
            if (!foreign.isEmpty()) {
                faults.add(new Fault(
                        Kind.CROSSING,
                        Stream.concat(Stream.of(district), foreign.stream()).toList(),
                        List.of(shelter),
                        "The walk from %s to %s crosses %s, whose people go elsewhere."
                                .formatted(
                                        names.district(district), names.shelter(shelter), names.ofDistricts(foreign))));
            }
        }
        long[] loads = ward.loads(shelterOf);
        for (int index = 0; index < loads.length; index++) {
            int shelter = index;
            if (loads[shelter] > rules.mostPersons(ward.capacity(shelter))) {
                faults.add(overload(
                        IntStream.range(0, shelterOf.length)
                                .filter(district -> shelterOf[district] == shelter)
                                .boxed()
                                .toList(),
                        shelter,
                        ward,
                        rules,
                        names));
            }
        }
        return faults;
    }

    /** What is wrong with one district having one shelter, whatever the others have. */
    public static Optional<Fault> ofPair(int district, int shelter, Ward ward, Rules rules, Names names) {
        double metres = ward.metres(district, shelter);
        String from = names.district(district);
        String to = names.shelter(shelter);
        BiFunction<Kind, String, Optional<Fault>> fault =
                (kind, detail) -> Optional.of(new Fault(kind, List.of(district), List.of(shelter), detail));
        if (metres == Double.POSITIVE_INFINITY) {
            return fault.apply(Kind.UNREACHABLE, "No walk leads from %s to %s.".formatted(from, to));
        }
        if (!rules.permits(district, shelter)) {
            return fault.apply(Kind.NOT_PERMITTED, "A pin or a forbidden pair keeps %s from %s.".formatted(from, to));
        }
        if (metres > rules.maxMetres()) {
            return fault.apply(
                    Kind.TOO_FAR,
                    "The walk from %s to %s is %d m, and maxDistance is %s."
                            .formatted(from, to, (long) Math.ceil(metres), Check.plain(rules.maxMetres())));
        }
        return Optional.empty();
    }

    /** The fault of some districts that are too many for a shelter. */
    public static Fault overload(List<Integer> districts, int shelter, Ward ward, Rules rules, Names names) {
        return new Fault(
                Kind.OVERLOADED,
                districts,
                List.of(shelter),
                "The %d persons of %s are too many for %s, which takes %d at a load ratio of %s."
                        .formatted(
                                districts.stream().mapToLong(ward::population).sum(),
                                names.ofDistricts(districts),
                                names.shelter(shelter),
                                rules.mostPersons(ward.capacity(shelter)),
                                Check.plain(rules.maxLoadRatio())));
    }
}
