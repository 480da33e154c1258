package org.hinan.risk.cutoff;

import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.town.Structure;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.risk.debris.DebrisModel;

/** Towns shaken at intensity 6.4, at which a wooden house of unknown year falls with probability one half. */
final class Towns {

    private Towns() {}

    static ScenarioParameters parameters(Mode mode) {
        Shaking.Traveller traveller = mode == Mode.DRIVE ? Shaking.Traveller.AMBULANCE : Shaking.Traveller.WALK;
        return new ScenarioParameters(
                RiskModel.PROBABILITY,
                Hazard.EARTHQUAKE,
                Defaults.STANDARD,
                new Shaking(6.4, List.of(), CollapseCurve.STANDARD, traveller, traveller.passageWidth()));
    }

    /** A wooden house, 8 m square, by its south-west corner. */
    static Building house(String id, double west, double south, int storeys) {
        return new Building(
                id, DrawnTown.box(west, south, west + 8, south + 8), storeys, null, Structure.WOOD, null, null);
    }

    static Party party(double east, double north, int size) {
        return new Party(east + "," + north, DrawnTown.at(east, north), size, Party.DEFAULT_SPEED, List.of());
    }

    static Town of(
            StreetNetwork network,
            Mode mode,
            List<Shelter> shelters,
            List<Building> buildings,
            List<Party> parties,
            List<District> districts,
            List<Closure> closures) {
        ModeGraph graph = network.graph(mode);
        return new Town(
                graph,
                DebrisModel.compute(network, buildings, parameters(mode), Progress.NONE)
                        .links(),
                new Closures(closures),
                new ShelterEntrances(graph, shelters),
                buildings,
                parties,
                districts);
    }
}
