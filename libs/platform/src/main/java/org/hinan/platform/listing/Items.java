package org.hinan.platform.listing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page of things with no geometry.
 *
 * @param next the path and query of the next page, while more remains
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Items<T extends Record>(
        @JsonIgnore Class<T> rowType,
        List<T> items,
        @Nullable String next) implements Listing {}
