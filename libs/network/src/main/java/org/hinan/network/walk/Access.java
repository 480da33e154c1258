package org.hinan.network.walk;

import org.hinan.network.street.Piece;

/** The piece of a link that lies between a spot and a node of the graph, in the direction walked. */
public record Access(int node, Piece piece) {}
