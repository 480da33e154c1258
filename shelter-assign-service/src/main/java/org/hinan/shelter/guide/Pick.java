package org.hinan.shelter.guide;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which of the parties on one spot a walker goes with.
 *
 * @param person the id of one of them, or else any text, which always draws the same one
 * @param number draws one if there is no {@code person}, or it names a crowd; with neither, they are dealt out in turn
 */
public record Pick(@Nullable String person, @Nullable Long number) {
    public static final Pick IN_TURN = new Pick(null, null);

    public static Pick named(String person) {
        return new Pick(person, null);
    }

    /** Always the same party for the same values, and an even spread over different ones. */
    public static Pick by(int hash) {
        return new Pick(null, HashCommon.murmurHash3((long) hash));
    }

    /** A name, and what tells its phones apart if it is that of a crowd. */
    public static Pick named(String person, int hash) {
        return new Pick(person, by(hash).number());
    }

    OptionalInt namedIn(Stand stand) {
        return person == null ? OptionalInt.empty() : stand.seatOf(person);
    }

    OptionalInt drawnFrom(Stand stand) {
        if (person != null) {
            return stand.draw(
                    number != null && namedIn(stand).isPresent()
                            ? number
                            : HashCommon.murmurHash3((long) person.hashCode()));
        }
        return number == null ? stand.deal() : stand.draw(number);
    }
}
