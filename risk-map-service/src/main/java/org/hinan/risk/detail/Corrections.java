package org.hinan.risk.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.town.Building;
import org.hinan.network.town.Link;
import org.hinan.network.town.Structure;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.NetworkLock;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.platform.store.ScenarioRow;
import org.hinan.risk.debris.DebrisModel;
import org.hinan.risk.debris.Exposure;
import org.hinan.risk.scenario.RiskMapWriter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Corrects one building or one width, and works out again only the links that it can touch, in every scenario. */
@Service
class Corrections {

    private final NetworkLock lock;
    private final AuditLog audit;
    private final Areas areas;
    private final Layers layers;
    private final Neighbourhood neighbourhood;
    private final RiskMapWriter riskMaps;
    private final JsonMapper json;

    /**
     * What a survey found. A field that is left out stays as it is.
     *
     * @param storeys above the ground
     * @param structure what its frame is made of
     * @param year when it was built
     */
    record BuildingCorrection(
            @Nullable Integer storeys,
            @Nullable Structure structure,
            @Nullable Integer year) {

        BuildingCorrection {
            if (storeys == null && structure == null && year == null) {
                throw new BadInputException("Give at least one of 'storeys', 'structure' and 'year'.");
            }
            Check.range("storeys", storeys, 1, 200);
            Check.range("year", year, 500, 2200);
        }

        Building applyTo(Building old) {
            return new Building(
                    old.id(),
                    old.footprint(),
                    storeys != null ? storeys : old.storeys(),
                    old.heightMetres(),
                    structure != null ? structure : old.structure(),
                    year != null ? year : old.year(),
                    old.use());
        }
    }

    /**
     * A road's width as measured.
     *
     * @param width metres
     */
    record LinkCorrection(double width) {

        LinkCorrection {
            Check.positive("width", width, 200);
        }
    }

    /**
     * What a correction touched.
     *
     * @param id the building or link that was corrected
     * @param recomputed the ids of the links whose risk was worked out again
     */
    record Correction(String id, List<String> recomputed) {}

    Corrections(
            NetworkLock lock,
            Areas areas,
            Layers layers,
            Neighbourhood neighbourhood,
            RiskMapWriter riskMaps,
            JsonMapper json,
            AuditLog audit) {
        this.audit = audit;
        this.lock = lock;
        this.areas = areas;
        this.layers = layers;
        this.neighbourhood = neighbourhood;
        this.riskMaps = riskMaps;
        this.json = json;
    }

    Correction correctBuilding(String area, String id, BuildingCorrection correction) {
        return lock.write(area, Areas.DEFAULT_SCENARIO, snapshot -> {
            Map.Entry<Integer, Building> stored = layers.find(LayerTable.BUILDINGS, area, id)
                    .orElseThrow(() -> ApiException.notFound(
                            "Area '%s' has no building '%s'. Take the ids from its /buildings.".formatted(area, id)));
            Building corrected = correction.applyTo(stored.getValue());
            layers.update(LayerTable.BUILDINGS, area, stored.getKey(), corrected);
            audit.record(area, Action.BUILDING_CORRECTED, id, correction);
            return recompute(
                    area,
                    id,
                    snapshot.network(),
                    model -> Stream.of(stored.getValue(), corrected)
                            .flatMap(building -> model.exposuresOf(stored.getKey(), building).stream())
                            .map(Exposure::link)
                            .collect(Collectors.toSet()));
        });
    }

    Correction correctLink(String area, String id, LinkCorrection correction) {
        return lock.write(area, Areas.DEFAULT_SCENARIO, snapshot -> {
            int number = Neighbourhood.requireLink(snapshot.network(), id);
            List<Link> links = new ArrayList<>(snapshot.network().links());
            links.set(number, links.get(number).withWidth(correction.width()));
            layers.update(LayerTable.LINKS, area, number, links.get(number));
            audit.record(area, Action.LINK_CORRECTED, id, correction);
            areas.lock(area).reviseLinks(areas.nextRevision());
            return recompute(area, id, new StreetNetwork(links), model -> Set.of(number));
        });
    }

    private Correction recompute(
            String area, String id, StreetNetwork network, Function<DebrisModel, Set<Integer>> touched) {
        Neighbourhood.Census census = neighbourhood.census(area);
        Set<Integer> recomputed = new TreeSet<>();
        for (ScenarioRow scenario : areas.scenarios(area)) {
            ScenarioParameters parameters = scenario.parameters(json);
            DebrisModel model = new DebrisModel(network, parameters);
            Set<Integer> links = touched.apply(model);
            Envelope box = new Envelope();
            links.forEach(link -> box.expandToInclude(network.link(link).line().getEnvelopeInternal()));
            Map<Integer, List<Exposure>> exposures = links.isEmpty()
                    ? Map.of()
                    : Neighbourhood.exposures(model, neighbourhood.buildingsAround(area, box, census, model));
            riskMaps.amend(
                    new ScenarioRow.Key(area, scenario.id()),
                    parameters,
                    RiskInputs.of(
                            network.links(),
                            census.stated(),
                            scenario.inputs(json).warnings()),
                    links.stream()
                            .collect(Collectors.toMap(
                                    link -> link,
                                    link -> model.riskOf(link, exposures.getOrDefault(link, List.of())))));
            recomputed.addAll(links);
        }
        return new Correction(
                id, recomputed.stream().map(link -> network.link(link).id()).toList());
    }
}
