package org.hinan.network.scenario;

/** How buildings become risk on links. */
public enum RiskModel {
    /** A link's risk is the number of wooden buildings whose debris can reach its centreline. */
    COUNT,
    /** A link's risk is −ln of the chance that it stays passable, so that it adds along a route. */
    PROBABILITY
}
