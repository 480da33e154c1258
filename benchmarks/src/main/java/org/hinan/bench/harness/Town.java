package org.hinan.bench.harness;

import java.util.List;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.CollapseCurve;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.scenario.Shaking;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Building;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Mode;
import org.hinan.network.walk.WalkGraph;
import org.hinan.risk.debris.DebrisModel;

/** A real town, read into memory. */
public record Town(String name, StreetNetwork network, List<Building> buildings) {

    /** Under the probability model, every benchmark shakes the town at this JMA intensity. */
    public static final double INTENSITY = 6.25;

    /** The extracts in the folder of real files. */
    public enum Source {
        PORTO("Porto", "data/osm/porto-centre.osm.pbf"),
        PORTO_METRO("Porto metro", "data/osm/porto-metro.osm.pbf"),
        BALTIMORE("Baltimore", "data/osm/baltimore-reisterstown.osm.pbf"),
        MALTA("Malta", "data/osm/malta.osm.pbf"),
        SHINJUKU("Shinjuku", "data/shinjuku/shinjuku.osm");

        final String title;
        final String path;

        Source(String title, String path) {
            this.title = title;
            this.path = path;
        }
    }

    /** The streets as a walker finds them, with nothing closed. */
    public WalkGraph streets(RiskModel model) {
        RiskMap map = DebrisModel.compute(network, buildings, parameters(model), Progress.NONE);
        return new WalkGraph(network.graph(Mode.WALK), map.links(), Closures.NONE);
    }

    private static ScenarioParameters parameters(RiskModel model) {
        if (model == RiskModel.COUNT) {
            return ScenarioParameters.STANDARD;
        }
        Shaking.Traveller walker = Shaking.Traveller.WALK;
        Shaking shaking = new Shaking(INTENSITY, List.of(), CollapseCurve.STANDARD, walker, walker.passageWidth());
        return new ScenarioParameters(model, Hazard.EARTHQUAKE, Defaults.STANDARD, shaking);
    }
}
