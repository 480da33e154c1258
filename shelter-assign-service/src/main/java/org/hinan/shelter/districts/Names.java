package org.hinan.shelter.districts;

import java.util.List;

/** What a message calls each district and each shelter. */
public record Names(List<String> districts, List<String> shelters) {
    private static final int SHOWN = 8;

    public String district(int district) {
        return districts.get(district);
    }

    public String shelter(int shelter) {
        return shelters.get(shelter);
    }

    public String ofDistricts(List<Integer> some) {
        return listed(some.stream().map(this::district).toList());
    }

    public String ofShelters(List<Integer> some) {
        return listed(some.stream().map(this::shelter).toList());
    }

    /** The first few of some names, and how many more there are. */
    public static String listed(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(SHOWN, names.size())));
        return names.size() > SHOWN ? first + " and " + (names.size() - SHOWN) + " more" : first;
    }
}
