package org.hinan.network.town;

import java.util.Collections;
import java.util.EnumSet;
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
 * @param traits what else someone on foot should know of it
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
        Direction driveDirection,
        Set<Trait> traits) {

    /** A road with no traits. */
    public Road(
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
        this(
                name,
                englishName,
                roadClass,
                widthMetres,
                speedKmh,
                level,
                modes,
                privateModes,
                walkDirection,
                driveDirection,
                Set.of());
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a mode takes this road, in either direction, only when there is no other way. */
    public boolean isLastResortFor(Mode mode) {
        for (Trait trait : traits) {
            if (trait.isLastResortFor(mode)) {
                return true;
            }
        }
        return false;
    }

    /** The same road, with some more traits. */
    public Road with(Set<Trait> more) {
        if (traits.containsAll(more)) {
            return this;
        }
        Set<Trait> all = EnumSet.copyOf(more);
        all.addAll(traits);
        return new Road(
                name,
                englishName,
                roadClass,
                widthMetres,
                speedKmh,
                level,
                modes,
                privateModes,
                walkDirection,
                driveDirection,
                Collections.unmodifiableSet(all));
    }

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
                driveDirection.reversed(),
                traits);
    }
}
