package org.hinan.platform.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskMap;
import org.hinan.network.scenario.ScenarioParameters;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Shelter;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.Bulk;
import org.hinan.platform.store.ClosureRepository;
import org.hinan.platform.store.ClosureRow;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.platform.store.LinkRiskRow;
import org.hinan.platform.store.ScenarioRow;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Reads snapshots from the database, taking from the one before whatever has not changed. */
@Component
class SnapshotLoader {

    private final JdbcClient database;
    private final Areas areas;
    private final Layers layers;
    private final ClosureRepository closures;
    private final Bulk bulk;
    private final JsonMapper json;

    private final Networks networks;

    SnapshotLoader(
            JdbcClient database,
            Areas areas,
            Layers layers,
            ClosureRepository closures,
            Bulk bulk,
            JsonMapper json,
            Networks networks) {
        this.networks = networks;
        this.database = database;
        this.areas = areas;
        this.layers = layers;
        this.closures = closures;
        this.bulk = bulk;
        this.json = json;
    }

    private Stamp stamp(ScenarioRow.Key key) {
        return findStamp(key).orElseThrow(() -> areas.noScenario(key.areaId(), key.id()));
    }

    Optional<Stamp> findStamp(ScenarioRow.Key key) {
        return database.sql("""
                select area.roads_revision, area.network_revision,
                       scenario.risk_revision, scenario.revision, layer_revision.revision
                from area
                join scenario on scenario.area_id = area.id
                left join layer_revision on layer_revision.area_id = area.id and layer_revision.layer = 'shelters'
                where area.id = ? and scenario.id = ?
                """)
                .params(key.areaId(), key.id())
                .query((row, number) ->
                        new Stamp(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5)))
                .optional();
    }

    /**
     * Loads without a lock. Every writer changes the stamp in the transaction of its change, so parts that were read
     * between two equal stamps belong together. Closures and shelters change often and are quick to read, so a change
     * to them does not cost the slow parts.
     */
    Snapshot load(ScenarioRow.Key key, @Nullable Snapshot previous) {
        Snapshot reusable = previous;
        while (true) {
            Stamp stamp = stamp(key);
            Stamp old = reusable == null ? new Stamp(-1, -1, -1, -1, -1) : reusable.stamp();
            StreetNetwork network = networks.read(key.areaId(), stamp.network());
            boolean sameRisk = old.risk() == stamp.risk();
            boolean sameShelters = old.shelters() == stamp.shelters();
            RiskMap riskMap = reusable != null && sameRisk ? reusable.riskMap() : riskMap(key, network.linkCount());
            List<ClosureRow> inForce = closuresOf(key);
            List<Shelter> shelters = reusable != null && sameShelters
                    ? reusable.shelters()
                    : layers.all(LayerTable.SHELTERS, key.areaId());
            Stamp after = stamp(key);
            if (after.risk() != stamp.risk()) {
                continue;
            }
            networks.share(stamp.network(), network);
            Snapshot snapshot = new Snapshot(key, stamp, network, riskMap, closuresOn(network, inForce), shelters);
            if (reusable != null && sameRisk && sameShelters) {
                snapshot.inheritEntrances(reusable);
            }
            if (after.equals(stamp)) {
                return snapshot;
            }
            reusable = snapshot;
        }
    }

    private RiskMap riskMap(ScenarioRow.Key key, int linkCount) {
        ScenarioRow scenario = areas.requireScenario(key.areaId(), key.id());
        ScenarioParameters parameters = scenario.parameters(json);
        List<LinkRisk> links = new ArrayList<>(Collections.nCopies(linkCount, LinkRisk.none(parameters.model())));
        bulk.with(session -> session.createSelectionQuery(
                                "from LinkRiskRow where areaId = :area and scenarioId = :scenario and linkSeq < :count",
                                LinkRiskRow.class)
                        .setParameter("area", key.areaId())
                        .setParameter("scenario", key.id())
                        .setParameter("count", linkCount)
                        .getResultList())
                .forEach(row -> links.set(row.linkSeq(), row.toLinkRisk()));
        return new RiskMap(parameters, scenario.inputs(json), Collections.unmodifiableList(links));
    }

    private List<ClosureRow> closuresOf(ScenarioRow.Key key) {
        return closures.findByAreaIdOrderByRevision(key.areaId()).stream()
                .filter(row -> row.scenario() == null || key.id().equals(row.scenario()))
                .toList();
    }

    private static Closures closuresOn(StreetNetwork network, List<ClosureRow> rows) {
        return new Closures(rows.stream().map(row -> row.toClosure(network)).toList());
    }
}
