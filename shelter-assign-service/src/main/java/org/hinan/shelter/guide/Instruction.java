package org.hinan.shelter.guide;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;
import org.hinan.network.walk.Language;
import org.hinan.platform.outage.LastKnown;
import org.hinan.platform.route.Route;
import org.jspecify.annotations.Nullable;

/**
 * Where to go, and by which way.
 *
 * @param stale true if the plan's roads, shelters, districts or scenario have been replaced since it was made, or while the database is away
 * @param drill true if this is an exercise
 * @param warnings what the walker should know, in the language asked for
 * @param change why the shelter is not the one in 'heading'; the first warning says so in words
 * @param publishedAt that of the plan. When it changes, an app asks with no 'heading'
 */
public record Instruction(
        InstructedShelter shelter,
        Route route,
        Instant issuedAt,
        boolean stale,
        boolean drill,
        List<String> warnings,
        @Nullable Change change,
        Instant publishedAt) {

    /** The same, when the database cannot say whether it still holds. */
    public Instruction unconfirmed(Language language) {
        List<String> all = Stream.concat(Stream.of(LastKnown.warning(language)), warnings.stream())
                .toList();
        return new Instruction(shelter, route, issuedAt, true, drill, all, change, publishedAt);
    }

    /**
     * The shelter to go to.
     *
     * @param full true if it has no place for this walker, and is only the best that there is
     * @param welfare true if it is kept for people with needs
     */
    public record InstructedShelter(
            String id,
            String name,
            Position position,
            boolean full,
            boolean welfare,
            @Nullable String address,
            @Nullable String phone) {}
}
