package org.hinan.platform.snapshot;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Words;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.ScenarioRow;

/** An area under a scenario at one revision. It never changes, so any number of requests can read it at once. */
public final class Snapshot {

    private final ScenarioRow.Key key;
    private final Stamp stamp;
    private final StreetNetwork network;
    private final RiskMap riskMap;
    private final Closures closures;
    private final List<Shelter> shelters;
    private final Map<Mode, WalkGraph> walkGraphs = new ConcurrentHashMap<>();
    private final Map<Need, ShelterEntrances> entrances = new ConcurrentHashMap<>();

    private final Map<Mode, ShelterEntrances> forEveryone = new ConcurrentHashMap<>();

    private record Need(Mode mode, Hazard hazard, boolean fullToo) {}

    Snapshot(
            ScenarioRow.Key key,
            Stamp stamp,
            StreetNetwork network,
            RiskMap riskMap,
            Closures closures,
            List<Shelter> shelters) {
        this.key = key;
        this.stamp = stamp;
        this.network = network;
        this.riskMap = riskMap;
        this.closures = closures;
        this.shelters = shelters;
    }

    /** Takes over the entrances of a snapshot that differs from this one only in its closures. */
    void inheritEntrances(Snapshot previous) {
        entrances.putAll(previous.entrances);
    }

    Stamp stamp() {
        return stamp;
    }

    public Basis basis() {
        return new Basis(
                key.areaId(),
                key.id(),
                stamp.scenario(),
                parameters().model(),
                parameters().hazard());
    }

    /** Grows each time the area's roads are replaced. */
    public long roadsRevision() {
        return stamp.roads();
    }

    public ScenarioParameters parameters() {
        return riskMap.parameters();
    }

    public StreetNetwork network() {
        return network;
    }

    public RiskMap riskMap() {
        return riskMap;
    }

    public Closures closures() {
        return closures;
    }

    /** Every shelter of the area, whatever its status, in stored order. */
    public List<Shelter> shelters() {
        return shelters;
    }

    public WalkGraph walkGraph(Mode mode) {
        return walkGraphs.computeIfAbsent(
                mode, unused -> new WalkGraph(network.graph(mode), riskMap.links(), closures));
    }

    /** The shelters that are open to everyone, fit for the scenario's hazard, and in no closed zone. */
    public ShelterEntrances openShelters(Mode mode) {
        return forEveryone.computeIfAbsent(mode, unused -> usable(mode, false));
    }

    /** As {@link #openShelters}, for those kept for people with needs. */
    public ShelterEntrances welfareShelters(Mode mode) {
        return usable(mode, true);
    }

    private ShelterEntrances usable(Mode mode, boolean welfare) {
        return fitShelters(mode, parameters().hazard())
                .only(shelter -> shelter.welfare() == welfare)
                .outside(closures);
    }

    /** The shelters that are open and fit for a hazard, welfare ones too, whatever is closed around them. */
    public ShelterEntrances fitShelters(Mode mode, Hazard hazard) {
        return entrances.computeIfAbsent(
                new Need(mode, hazard, false),
                unused -> new ShelterEntrances(
                        network.graph(mode),
                        shelters.stream()
                                .filter(shelter -> shelter.takesPeople(hazard))
                                .toList()));
    }

    /** As {@link #fitShelters}, with the full ones too: those who hold a place in one still go there. */
    public ShelterEntrances openOrFullShelters(Mode mode, Hazard hazard) {
        return entrances.computeIfAbsent(
                new Need(mode, hazard, true),
                unused -> new ShelterEntrances(
                        network.graph(mode),
                        shelters.stream()
                                .filter(shelter -> shelter.status() != Shelter.Status.CLOSED && shelter.fitFor(hazard))
                                .toList()));
    }

    /** This snapshot, or a 422 if its area has no roads yet. */
    public Snapshot requireRoads() {
        if (network.linkCount() == 0) {
            throw ApiException.unprocessable(
                    "Area '%s' has no roads yet. PUT an OpenStreetMap extract to /api/v1/areas/%s/osm."
                            .formatted(key.areaId(), key.areaId()));
        }
        return this;
    }

    /** As {@link #openShelters}, but a 422 that says what is lacking if the roads reach none. */
    public ShelterEntrances requireOpenShelters(Mode mode) {
        return requireAny(openShelters(mode), parameters().hazard());
    }

    /** Some of this snapshot's shelters, chosen for a hazard, or a 422 that says why there are none. */
    public ShelterEntrances requireAny(ShelterEntrances open, Hazard hazard) {
        if (shelters.isEmpty()) {
            throw ApiException.unprocessable(
                    "Area '%1$s' has no shelters. PUT a list to /api/v1/areas/%1$s/shelters, or POST to /api/v1/areas/%1$s/estimates."
                            .formatted(key.areaId()));
        }
        if (open.shelters().isEmpty() && !open.onlyOnFoot().isEmpty()) {
            throw ApiException.unprocessable(
                    "No shelter can be reached by wheelchair. The only mapped way into %d of them has steps or the like."
                            .formatted(open.onlyOnFoot().size()));
        }
        if (open.shelters().isEmpty()) {
            throw ApiException.unprocessable(
                    "No shelter can be used. Of %d, %d are full, closed, kept for people with needs, inside a closure or unfit for %s, and %d are over %.0f m from any road."
                            .formatted(
                                    shelters.size(),
                                    shelters.size() - open.offNetwork().size(),
                                    Words.of(hazard),
                                    open.offNetwork().size(),
                                    Snapper.MAX_METRES));
        }
        return open;
    }
}
