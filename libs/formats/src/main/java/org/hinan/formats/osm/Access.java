package org.hinan.formats.osm;

import java.util.List;
import org.hinan.network.town.Mode;
import org.jspecify.annotations.Nullable;

/** What an access tag allows, from the most to the least. */
enum Access {
    OPEN,
    /** Only for those who start or end their trip there. */
    PRIVATE,
    NO;

    /** What the tags say of walkers or of vehicles in particular, the most specific first, or null if nothing. */
    static @Nullable Access specific(Tags tags, Mode mode) {
        List<String> keys =
                mode == Mode.DRIVE ? List.of("emergency", "motorcar", "motor_vehicle", "vehicle") : List.of("foot");
        for (String key : keys) {
            Access access = of(tags.get(key));
            if (access != null) {
                return access;
            }
        }
        return null;
    }

    /** What the tags say of everyone, or null if nothing. */
    static @Nullable Access general(Tags tags) {
        return of(tags.get("access"));
    }

    /** Of several values, the most generous holds. One that is not understood says nothing. */
    private static @Nullable Access of(String values) {
        if (values.isEmpty()) {
            return null;
        }
        Access best = null;
        for (String value : values.split(";", -1)) {
            Access access = switch (value.strip()) {
                case "yes", "designated", "permissive", "official", "public", "discouraged", "use_sidepath" -> OPEN;
                case "private",
                        "destination",
                        "customers",
                        "delivery",
                        "permit",
                        "residents",
                        "agricultural",
                        "forestry" -> PRIVATE;
                case "no", "military", "restricted", "emergency" -> NO;
                default -> null;
            };
            if (access != null && (best == null || access.compareTo(best) < 0)) {
                best = access;
            }
        }
        return best;
    }
}
