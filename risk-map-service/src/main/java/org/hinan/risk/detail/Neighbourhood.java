package org.hinan.risk.detail;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.RiskInputs;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Building;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.snapshot.Snapshot;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.risk.debris.DebrisModel;
import org.hinan.risk.debris.Exposure;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.springframework.stereotype.Component;

/** Works out the risk of a few links from the stored buildings near them, without touching the rest of the area. */
@Component
class Neighbourhood {

    /** Less than a degree of latitude anywhere, so that a margin errs on the wide side. */
    private static final double METRES_PER_DEGREE = 110_000;

    private final EntityManager entities;
    private final Layers layers;

    /**
     * What is known of an area's buildings as a whole.
     *
     * @param tallest stand-ins for the highest by storeys and by height, and for one with neither
     */
    record Census(RiskInputs.Stated stated, List<Building> tallest) {}

    Neighbourhood(EntityManager entities, Layers layers) {
        this.entities = entities;
        this.layers = layers;
    }

    Census census(String area) {
        Object[] row = entities.createQuery(
                        "select count(*), count(storeys), count(structure), count(yearBuilt), max(storeys), max(height) from BuildingRow where areaId = :area",
                        Object[].class)
                .setParameter("area", area)
                .getSingleResult();
        Geometry nowhere = Wgs84.FACTORY.createPolygon();
        return new Census(
                new RiskInputs.Stated((Long) row[0], (Long) row[1], (Long) row[2], (Long) row[3]),
                List.of(
                        new Building("", nowhere, (Integer) row[4], null, null, null, null),
                        new Building("", nowhere, null, (Double) row[5], null, null, null),
                        new Building("", nowhere, null, null, null, null, null)));
    }

    /** By number, every building that could matter to a link in a box of degrees. */
    SortedMap<Integer, Building> buildingsAround(String area, Envelope links, Census census, DebrisModel model) {
        double metres =
                census.tallest().stream().mapToDouble(model::rangeOf).max().orElse(0);
        double latitude = Math.max(Math.abs(links.getMinY()), Math.abs(links.getMaxY()));
        Envelope box = links.copy();
        box.expandBy(metres / METRES_PER_DEGREE / Math.cos(Math.toRadians(latitude)), metres / METRES_PER_DEGREE);
        return layers.within(LayerTable.BUILDINGS, area, box);
    }

    /** The buildings that count on a link or can block it, worst first. */
    List<Feature<Threat>> threatsTo(Snapshot snapshot, String linkId) {
        String area = snapshot.basis().area();
        int link = requireLink(snapshot.network(), linkId);
        DebrisModel model = new DebrisModel(snapshot.network(), snapshot.parameters());
        SortedMap<Integer, Building> buildings =
                buildingsAround(area, snapshot.network().link(link).line().getEnvelopeInternal(), census(area), model);
        return exposures(model, buildings).getOrDefault(link, List.of()).stream()
                .sorted(Comparator.comparingDouble(Exposure::risk).reversed())
                .map(exposure -> Threat.feature(
                        requireNonNull(buildings.get(exposure.building())), exposure, snapshot, model.fragility()))
                .toList();
    }

    /** The exposures of some buildings, by link, each list in the order of its buildings. */
    static Map<Integer, List<Exposure>> exposures(DebrisModel model, SortedMap<Integer, Building> buildings) {
        return buildings.entrySet().stream()
                .flatMap(building -> model.exposuresOf(building.getKey(), building.getValue()).stream())
                .collect(Collectors.groupingBy(Exposure::link));
    }

    static int requireLink(StreetNetwork network, String id) {
        return network.findLink(id)
                .orElseThrow(() -> ApiException.notFound(
                        "The area has no link '%s'. Take the ids from a scenario's /links.".formatted(id)));
    }
}
