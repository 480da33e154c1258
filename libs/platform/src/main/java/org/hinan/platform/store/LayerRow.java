package org.hinan.platform.store;

import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import org.hibernate.annotations.JdbcType;
import org.hinan.network.geo.Wgs84;
import org.locationtech.jts.geom.Geometry;

/** A row of one of an area's layers. */
@MappedSuperclass
@IdClass(LayerRow.Key.class)
public abstract class LayerRow {

    @Id
    private String areaId;

    @Id
    private int seq;

    private String id;

    @JdbcType(GeometryColumn.class)
    private Geometry geometry;

    /** The primary key. */
    public record Key(String areaId, int seq) implements Serializable {}

    protected LayerRow() {}

    protected LayerRow(Key key, String id, Geometry geometry) {
        areaId = key.areaId();
        seq = key.seq();
        this.id = id;
        this.geometry = stored(geometry);
    }

    /** Both databases refuse a geometry that does not name the column's coordinate system. */
    static Geometry stored(Geometry geometry) {
        return geometry.getSRID() == Wgs84.SRID ? geometry : Wgs84.FACTORY.createGeometry(geometry);
    }

    /** The row's number in its area, from 0. */
    public int seq() {
        return seq;
    }

    public String id() {
        return id;
    }

    public Geometry geometry() {
        return geometry;
    }
}
