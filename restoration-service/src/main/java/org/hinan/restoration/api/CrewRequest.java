package org.hinan.restoration.api;

import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;

/**
 * A team that repairs one site at a time.
 *
 * @param depot a node's id or, on an area, a position [lon, lat]. A crew with a depot starts a site only once it can
 *     drive there, and one without can start anywhere
 */
record CrewRequest(String id, @Nullable NodeOrPosition depot) {
    CrewRequest {
        Check.text("id", id, 200);
    }
}
