package org.hinan.network.town;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What kind of road a link is, and who may use it.
 *
 * @param name the name on the signs
 * @param englishName the name in English, where the source has one
 * @param roadClass an OpenStreetMap {@code highway} value, such as {@code residential}
 * @param widthMetres the stated width
 * @param speedKmh the stated speed limit
 * @param modes who can use it, private use included
 * @param privateModes those of {@code modes} that may use it only at the start or the end of a trip
 * @param walkDirection which way walkers and wheelchairs may go
 * @param driveDirection which way traffic normally goes
 */
public record Road(
        @Nullable String name,
        @Nullable String englishName,
        String roadClass,
        @Nullable Double widthMetres,
        @Nullable Double speedKmh,
        Level level,
        Set<Mode> modes,
        Set<Mode> privateModes,
        Direction walkDirection,
        Direction driveDirection) {

    public boolean allows(Mode mode) {
        return modes.contains(mode);
    }

    /** The same road, described from its other end. */
    public Road reversed() {
        return new Road(
                name,
                englishName,
                roadClass,
                widthMetres,
                speedKmh,
                level,
                modes,
                privateModes,
                walkDirection.reversed(),
                driveDirection.reversed());
    }
}
