package org.hinan.shelter.layers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.town.Shelter;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.ledger.Ledger;
import org.hinan.shelter.ledger.Tallies;
import org.hinan.shelter.ledger.Tally;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes this service's layers, each change with a new revision. The caller holds the lock of the area. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class LayerWriter {

    static final String SHELTERS = "shelters";
    static final String DISTRICTS = "districts";
    static final String PEOPLE = "people";

    private static final Map<LayerTable<?, ?>, String> NAMES =
            Map.of(LayerTable.SHELTERS, SHELTERS, LayerTable.DISTRICTS, DISTRICTS, LayerTable.PEOPLE, PEOPLE);

    private final Areas areas;
    private final Layers layers;
    private final JdbcClient database;
    private final Ledger ledger;

    LayerWriter(Areas areas, Layers layers, JdbcClient database, Ledger ledger) {
        this.ledger = ledger;
        this.areas = areas;
        this.layers = layers;
        this.database = database;
    }

    <T> void replace(LayerTable<T, ?> layer, String area, List<T> items, Progress progress) {
        layers.replace(layer, area, items, progress);
        revise(layer, area);
    }

    /** New shelters, with the status and capacity that staff have reported for those that the area had before. */
    List<Shelter> withReports(String area, List<Shelter> shelters) {
        Tallies tallies = ledger.read(area, shelters);
        return shelters.stream()
                .map(shelter -> {
                    Tally tally = tallies.of(shelter);
                    return tally == null ? shelter : tally.appliedTo(shelter);
                })
                .toList();
    }

    /** A warning for each shelter with reports, occupancy or holds that none of some new shelters takes over. */
    List<String> lostReports(String area, List<Shelter> shelters) {
        return ledger.read(area, shelters).orphans().stream()
                .map(tally ->
                        "No new shelter within 50 m has the id or the name of '%s' (%s), so its figures no longer apply: %s. If it is still among them, report on it again."
                                .formatted(tally.name(), tally.shelter(), figuresOf(tally)))
                .toList();
    }

    private static String figuresOf(Tally tally) {
        return (tally.status() == null ? "" : "status " + Words.of(tally.status()) + ", ")
                + (tally.capacity() == null ? "" : "capacity " + tally.capacity() + ", ")
                + "%d inside, %d held".formatted(tally.occupancy(), tally.held());
    }

    void update(String area, int seq, Shelter shelter) {
        layers.update(LayerTable.SHELTERS, area, seq, shelter);
        revise(LayerTable.SHELTERS, area);
    }

    private void revise(LayerTable<?, ?> layer, String area) {
        String name = requireNonNull(NAMES.get(layer));
        database.sql("delete from layer_revision where area_id = ? and layer = ?")
                .params(area, name)
                .update();
        database.sql("insert into layer_revision (area_id, layer, revision) values (?, ?, ?)")
                .params(area, name, areas.nextRevision())
                .update();
    }
}
