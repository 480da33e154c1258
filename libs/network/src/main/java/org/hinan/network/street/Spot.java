package org.hinan.network.street;

/**
 * A place on the network.
 *
 * @param offset metres along the link from its {@code from} node
 */
public record Spot(int link, double offset) {}
