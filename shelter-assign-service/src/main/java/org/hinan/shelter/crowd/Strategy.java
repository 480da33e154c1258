package org.hinan.shelter.crowd;

import java.util.BitSet;
import org.hinan.network.street.Spot;
import org.jspecify.annotations.Nullable;

/** Where each party heads, first and after it has been turned away. */
public interface Strategy {
    /** The way on which a party sets out, or null if it has nowhere to go. */
    @Nullable
    Way first(int party);

    /** The way on from a shelter that had no room, or null if the party has tried all that it can reach. */
    @Nullable
    Way next(int party, Spot from, BitSet tried);
}
