package org.hinan.platform.store;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.task.Progress;
import org.hinan.platform.listing.Feature;
import org.hinan.platform.listing.Features;
import org.hinan.platform.listing.Page;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads and replaces the layers of areas. */
@Component
public class Layers {

    private final EntityManager entities;
    private final Bulk bulk;

    Layers(EntityManager entities, Bulk bulk) {
        this.entities = entities;
        this.bulk = bulk;
    }

    /** A whole layer. An item's index is its {@link LayerRow#seq}. */
    public <T, E extends LayerRow> List<T> all(LayerTable<T, E> layer, String area) {
        return bulk.with(session -> {
            try (Stream<E> rows = session.createSelectionQuery(layer.from() + " order by item.seq", layer.entity())
                    .setParameter("area", area)
                    .setFetchSize(5000)
                    .getResultStream()) {
                return rows.map(layer.fromRow()).toList();
            }
        });
    }

    /** An item by its id, under its number. */
    public <T, E extends LayerRow> Optional<Map.Entry<Integer, T>> find(
            LayerTable<T, E> layer, String area, String id) {
        return where(layer, area, "item.id = :value", id).entrySet().stream().findFirst();
    }

    /** The items that meet a box in degrees, by number. */
    public <T, E extends LayerRow> SortedMap<Integer, T> within(LayerTable<T, E> layer, String area, Envelope box) {
        return where(layer, area, "st_intersects(item.geometry, :value) = true", Wgs84.FACTORY.toGeometry(box));
    }

    private <T, E extends LayerRow> SortedMap<Integer, T> where(
            LayerTable<T, E> layer, String area, String condition, Object value) {
        SortedMap<Integer, T> items = new TreeMap<>();
        bulk.with(session -> session.createSelectionQuery(layer.from() + " and " + condition, layer.entity())
                        .setParameter("area", area)
                        .setParameter("value", value)
                        .getResultList())
                .forEach(row -> items.put(row.seq(), layer.fromRow().apply(row)));
        return items;
    }

    /** One page of a layer, with the properties that {@code describe} gives each item. */
    public <T, E extends LayerRow, P extends Record> Features<P> page(
            LayerTable<T, E> layer, String area, Page page, Class<P> type, Function<T, P> describe) {
        Geometry box = page.box();
        String query = layer.from() + " and item.seq >= :first"
                + (box == null ? "" : " and st_intersects(item.geometry, :box) = true") + " order by item.seq";
        List<E> rows = bulk.with(session -> {
            var selection = session.createSelectionQuery(query, layer.entity())
                    .setParameter("area", area)
                    .setParameter("first", page.first())
                    .setMaxResults(page.limit() + 1);
            return (box == null ? selection : selection.setParameter("box", box)).getResultList();
        });
        return page.features(
                rows.stream(),
                LayerRow::seq,
                type,
                row -> new Feature<>(
                        row.id(), row.geometry(), describe.apply(layer.fromRow().apply(row))));
    }

    @Transactional(readOnly = true)
    public long count(LayerTable<?, ?> layer, String area) {
        return entities.createQuery("select count(*) " + layer.from(), Long.class)
                .setParameter("area", area)
                .getSingleResult();
    }

    /** The number of persons in all of an area's parties. */
    @Transactional(readOnly = true)
    public long persons(String area) {
        return entities.createQuery("select coalesce(sum(item.size), 0) " + LayerTable.PEOPLE.from(), Long.class)
                .setParameter("area", area)
                .getSingleResult();
    }

    /** Replaces a layer. The caller holds the {@link Areas#lock lock} of the area. */
    @Transactional(propagation = Propagation.MANDATORY)
    public <T, E extends LayerRow> void replace(LayerTable<T, E> layer, String area, List<T> items, Progress progress) {
        entities.createQuery("delete " + layer.from())
                .setParameter("area", area)
                .executeUpdate();
        bulk.insert(items.size(), seq -> layer.toRow().apply(new LayerRow.Key(area, seq), items.get(seq)), progress);
    }

    /** Replaces the item at one index. The caller holds the {@link Areas#lock lock} of the area. */
    @Transactional(propagation = Propagation.MANDATORY)
    public <T, E extends LayerRow> void update(LayerTable<T, E> layer, String area, int seq, T item) {
        entities.merge(layer.toRow().apply(new LayerRow.Key(area, seq), item));
        entities.flush();
    }
}
