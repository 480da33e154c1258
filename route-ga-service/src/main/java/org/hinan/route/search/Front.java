package org.hinan.route.search;

import java.util.List;

/**
 * The routes within a length limit that no other beats on both length and risk.
 *
 * @param routes shortest first, so the last is the safest; empty when no route keeps to the limit
 * @param optimal whether the list is proved to be the whole front
 */
public record Front(List<GraphRoute> routes, boolean optimal) {}
