package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hinan.network.town.District;
import org.jspecify.annotations.Nullable;

/** A stored {@link District}. */
@Entity
@Table(name = "district")
public class DistrictRow extends LayerRow {

    private String name;
    private @Nullable Integer population;

    protected DistrictRow() {}

    public DistrictRow(Key key, District district) {
        super(key, district.id(), district.outline());
        name = district.name();
        population = district.population();
    }

    public District toDistrict() {
        return new District(id(), name, population, geometry());
    }
}
