package org.hinan.shelter.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Shelter;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.hinan.shelter.ledger.Book;
import org.hinan.shelter.ledger.Ledger;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes one shelter: takes the reports of its staff, corrects it, or removes it. */
@Service
public class ShelterReports {
    private final Areas areas;
    private final AuditLog audit;
    private final Layers layers;
    private final LayerWriter writer;
    private final Ledger ledger;

    ShelterReports(Areas areas, Layers layers, LayerWriter writer, Ledger ledger, AuditLog audit) {
        this.audit = audit;
        this.areas = areas;
        this.layers = layers;
        this.writer = writer;
        this.ledger = ledger;
    }

    /**
     * All but a count goes into the shelters layer, where routes and plans find it. A count stays in the ledger, so that it
     * neither waits for an import nor rebuilds a snapshot.
     */
    @Transactional
    public ShelterProperties take(String area, String id, ShelterReport report) {
        if (report.changesLayer()) {
            areas.lock(area);
        } else {
            areas.require(area);
            // Waits for a correction that is moving the shelter together with its tally.
            ledger.lock(area, List.of());
        }
        List<Shelter> shelters = layers.all(LayerTable.SHELTERS, area);
        int seq = indexOf(area, id, shelters);
        Shelter shelter = report.applyTo(shelters.get(seq));
        if (!shelter.equals(shelters.get(seq))) {
            writer.update(area, seq, shelter);
        }
        Book book = ledger.lock(area, shelters);
        if (report.corrects()) {
            book.follow(shelter);
        }
        book.report(shelter, report.status(), report.occupancy(), report.capacity());
        audit.record(area, report.corrects() ? Action.SHELTER_CORRECTED : Action.SHELTER_REPORTED, id, report);
        return ShelterProperties.of(shelter, book.tallies().occupancy(shelter));
    }

    /** The audit log keeps the shelter as it was. Its holds stay until they are moved, or expire. */
    @Transactional
    public void remove(String area, String id) {
        areas.lock(area);
        List<Shelter> shelters = layers.all(LayerTable.SHELTERS, area);
        List<Shelter> rest = new ArrayList<>(shelters);
        Shelter shelter = rest.remove(indexOf(area, id, shelters));
        writer.replace(LayerTable.SHELTERS, area, rest, Progress.NONE);
        Book book = ledger.lock(area, shelters);
        audit.record(
                area,
                Action.SHELTER_DELETED,
                id,
                ShelterProperties.of(shelter, book.tallies().occupancy(shelter)));
        book.forgetReports(shelter);
    }

    private static int indexOf(String area, String id, List<Shelter> shelters) {
        return IntStream.range(0, shelters.size())
                .filter(index -> shelters.get(index).id().equals(id))
                .findFirst()
                .orElseThrow(() -> ApiException.notFound(
                        "Area '%1$s' has no shelter '%2$s'. GET /api/v1/areas/%1$s/shelters lists them."
                                .formatted(area, id)));
    }
}
