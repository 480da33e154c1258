package org.hinan.platform.snapshot;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.store.AreaRow;
import org.hinan.platform.store.Areas;
import org.hinan.platform.store.LayerTable;
import org.hinan.platform.store.Layers;
import org.springframework.stereotype.Component;

/** Reads the roads of areas. Whoever asks for a revision that this process still holds shares that copy. */
@Component
public class Networks {
    private final Layers layers;

    /** By revision. A network stays for as long as a snapshot of any of its scenarios holds it. */
    private final Cache<Long, StreetNetwork> held =
            Caffeine.newBuilder().weakValues().build();

    Networks(Layers layers) {
        this.layers = layers;
    }

    /** The stored roads of an area whose {@link Areas#lock lock} the caller holds. */
    public StreetNetwork of(AreaRow locked) {
        return read(locked.id(), locked.networkRevision());
    }

    /** Without the area's lock, roads that had to be read may be of a later revision. */
    StreetNetwork read(String area, long revision) {
        StreetNetwork network = held.getIfPresent(revision);
        return network != null
                ? network
                : new StreetNetwork(layers.all(LayerTable.LINKS, area), layers.all(LayerTable.LANDMARKS, area));
    }

    /** Shares roads that have proved to be of a revision. */
    void share(long revision, StreetNetwork network) {
        held.put(revision, network);
    }
}
