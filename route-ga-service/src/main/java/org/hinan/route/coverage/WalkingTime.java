package org.hinan.route.coverage;

import org.jspecify.annotations.Nullable;

/**
 * The walk from the middle of a link to the nearest open shelter. The last three fields are null where no open way
 * leads to one.
 *
 * @param id of the link
 * @param time seconds, with no crowd
 * @param distance metres
 * @param shelter its id
 */
record WalkingTime(
        String id,
        @Nullable String name,
        @Nullable Double time,
        @Nullable Double distance,
        @Nullable String shelter) {}
