package org.hinan.restoration.model;

import java.util.OptionalInt;

/**
 * A team that repairs one site at a time. Driving there takes no days.
 *
 * @param depot the node from which it must be able to drive to a site; without one it can start anywhere
 * @param startDay its first day of work
 */
public record Crew(OptionalInt depot, double startDay) {
    public static final Crew ANYWHERE = new Crew(OptionalInt.empty(), 0);

    public static Crew basedAt(int node) {
        return new Crew(OptionalInt.of(node), 0);
    }
}
