package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hinan.network.town.Building;
import org.hinan.network.town.Structure;
import org.jspecify.annotations.Nullable;

/** A stored {@link Building}. */
@Entity
@Table(name = "building")
public class BuildingRow extends LayerRow {

    private @Nullable Integer storeys;
    private @Nullable Double height;
    private @Nullable String structure;
    private @Nullable Integer yearBuilt;
    private @Nullable String usedAs;

    protected BuildingRow() {}

    public BuildingRow(Key key, Building building) {
        super(key, building.id(), building.footprint());
        storeys = building.storeys();
        height = building.heightMetres();
        structure = building.structure() == null ? null : building.structure().name();
        yearBuilt = building.year();
        usedAs = building.use();
    }

    public Building toBuilding() {
        return new Building(
                id(),
                geometry(),
                storeys,
                height,
                structure == null ? null : Structure.valueOf(structure),
                yearBuilt,
                usedAs);
    }
}
