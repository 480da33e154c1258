package org.hinan.risk.cutoff;

import java.util.List;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Party;
import org.hinan.network.walk.ShelterEntrances;

/**
 * An area under a scenario of the probability model.
 *
 * @param risks by link, worked out from these buildings in this order
 * @param shelters with their entrances on this graph
 * @param parties if there are none, each building counts as one person
 */
public record Town(
        ModeGraph graph,
        List<LinkRisk> risks,
        Closures closures,
        ShelterEntrances shelters,
        List<Building> buildings,
        List<Party> parties,
        List<District> districts) {}
