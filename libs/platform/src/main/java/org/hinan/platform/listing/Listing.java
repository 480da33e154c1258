package org.hinan.platform.listing;

import org.jspecify.annotations.Nullable;

/** A page of rows that can be written as a table. */
sealed interface Listing permits Features, Items {

    /** The record type of a row. */
    Class<? extends Record> rowType();

    /** The path and query of the next page, while more remains. */
    @Nullable
    String next();
}
