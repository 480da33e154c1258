package org.hinan.route.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.hinan.network.walk.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that a route was found with, defaults filled in.
 *
 * @param maxLength the limit that held, whether it was given or follows from maxDetour
 * @param maxDetour absent when maxLength was given
 * @param profile on an area
 * @param directed on the caller's own network
 * @param timeLimit seconds
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RouteParameters(
        double maxLength,
        @Nullable Double maxDetour,
        @Nullable Profile profile,
        @Nullable Boolean directed,
        long seed,
        double timeLimit) {}
