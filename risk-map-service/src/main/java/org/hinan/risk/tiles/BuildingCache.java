package org.hinan.risk.tiles;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.stream.Stream;
import org.hinan.network.town.Building;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.springframework.stereotype.Component;

/** Keeps areas' buildings in memory, since a map asks for many tiles at once. */
@Component
class BuildingCache {

    private static final int MAX_BUILDINGS = 400_000;

    private final Areas areas;
    private final Layers layers;

    /** One area always fits, however large, since otherwise each tile would load it anew. */
    private final Cache<String, Indexed> cache = Caffeine.newBuilder()
            .maximumWeight(MAX_BUILDINGS)
            .<String, Indexed>weigher((area, indexed) -> Math.min(indexed.count() + 100, MAX_BUILDINGS / 2))
            .build();

    private record Indexed(long revision, int count, STRtree index) {}

    BuildingCache(Areas areas, Layers layers) {
        this.areas = areas;
        this.layers = layers;
    }

    /** The current buildings whose bounding boxes meet a box in degrees. */
    Stream<Building> within(String area, Envelope box) {
        // Any change to a building revises every risk map of its area. A closure revises none.
        long revision = areas.requireScenario(area, Areas.DEFAULT_SCENARIO).riskRevision();
        Indexed current = cache.asMap()
                .compute(
                        area,
                        (unused, held) -> held != null && held.revision() == revision ? held : load(area, revision));
        List<?> found = requireNonNull(current).index().query(box);
        return found.stream().map(Building.class::cast);
    }

    private Indexed load(String area, long revision) {
        List<Building> buildings = layers.all(LayerTable.BUILDINGS, area);
        STRtree index = new STRtree();
        buildings.forEach(building -> index.insert(building.footprint().getEnvelopeInternal(), building));
        index.build();
        return new Indexed(revision, buildings.size(), index);
    }
}
