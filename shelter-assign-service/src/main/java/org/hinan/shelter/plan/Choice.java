package org.hinan.shelter.plan;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.walking.PartyWalks;
import org.jspecify.annotations.Nullable;

/**
 * What a method chose, by party.
 *
 * @param shelterOf {@link SeatingProblem#UNSEATED} where it has none
 * @param trips null where it has no shelter
 * @param ways empty if the method leaves everyone on the cheapest route
 * @param gap see {@link Assignment#gap}
 */
record Choice(
        int[] shelterOf,
        PartyWalks.@Nullable Trip[] trips,
        List<List<Piece>> ways,
        boolean optimal,
        @Nullable Double gap,
        List<String> assumptions,
        List<String> warnings) {}
