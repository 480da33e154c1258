package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hinan.network.town.Landmark;
import org.jspecify.annotations.Nullable;

/** A stored {@link Landmark}. */
@Entity
@Table(name = "landmark")
public class LandmarkRow extends LayerRow {

    private @Nullable String name;
    private @Nullable String englishName;
    private String kind;
    private @Nullable Integer capacity;
    private boolean welfare;
    private @Nullable String address;
    private @Nullable String phone;

    protected LandmarkRow() {}

    public LandmarkRow(Key key, Landmark landmark) {
        super(key, landmark.id(), landmark.geometry());
        name = landmark.name();
        englishName = landmark.englishName();
        kind = landmark.kind().name();
        capacity = landmark.capacity();
        welfare = landmark.welfare();
        address = landmark.address();
        phone = landmark.phone();
    }

    public Landmark toLandmark() {
        return new Landmark(
                id(), name, Landmark.Kind.valueOf(kind), geometry(), capacity, welfare, address, phone, englishName);
    }
}
