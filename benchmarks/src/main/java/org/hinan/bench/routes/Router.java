package org.hinan.bench.routes;

import java.sql.SQLException;
import org.hinan.bench.harness.Clock;

/** A peer that finds shortest paths on a copy of our graph. */
interface Router {

    String name();

    Clock clock();

    /** Finds the shortest path, and returns its length. */
    double metres(Trip trip) throws SQLException;
}
