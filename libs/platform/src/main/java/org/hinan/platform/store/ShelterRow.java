package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hibernate.annotations.JdbcType;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A stored {@link Shelter}. */
@Entity
@Table(name = "shelter")
public class ShelterRow extends LayerRow {

    private String name;
    private @Nullable Integer capacity;
    private String kind;
    private String status;
    private @Nullable String hazards;
    private String assumed;
    private boolean welfare;
    private @Nullable String address;
    private @Nullable String phone;

    @JdbcType(GeometryColumn.class)
    private @Nullable Geometry grounds;

    protected ShelterRow() {}

    public ShelterRow(Key key, Shelter shelter) {
        super(key, shelter.id(), shelter.position().toPoint());
        name = shelter.name();
        capacity = shelter.capacity();
        kind = shelter.kind().name();
        status = shelter.status().name();
        hazards = shelter.hazards() == null
                ? null
                : shelter.hazards().stream().sorted().map(Hazard::name).collect(Collectors.joining(","));
        assumed = String.join(",", shelter.assumed());
        welfare = shelter.welfare();
        address = shelter.address();
        phone = shelter.phone();
        grounds = shelter.grounds() == null ? null : stored(shelter.grounds());
    }

    public Shelter toShelter() {
        Set<Hazard> fitFor = hazards == null
                ? null
                : Columns.words(hazards).stream().map(Hazard::valueOf).collect(Collectors.toCollection(TreeSet::new));
        return new Shelter(
                id(),
                name,
                Position.of(geometry().getCoordinate()),
                grounds,
                capacity,
                Shelter.Kind.valueOf(kind),
                Shelter.Status.valueOf(status),
                fitFor,
                Columns.words(assumed),
                welfare,
                address,
                phone);
    }
}
