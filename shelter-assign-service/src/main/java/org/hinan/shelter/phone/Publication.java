package org.hinan.shelter.phone;

import java.time.Instant;

/**
 * The plan that phones follow.
 *
 * @param assignment its id
 * @param drill whether phones show that this is an exercise
 */
record Publication(String assignment, boolean drill, Instant publishedAt) {}
