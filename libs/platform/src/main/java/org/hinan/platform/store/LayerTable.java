package org.hinan.platform.store;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.hinan.network.town.Building;
import org.hinan.network.town.District;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Link;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;

/** One of an area's layers: the entity that stores it, and the way to and from its plain record. */
public record LayerTable<T, E extends LayerRow>(
        Class<E> entity, BiFunction<LayerRow.Key, T, E> toRow, Function<E, T> fromRow) {

    public static final LayerTable<Link, LinkRow> LINKS =
            new LayerTable<>(LinkRow.class, LinkRow::new, LinkRow::toLink);
    public static final LayerTable<Building, BuildingRow> BUILDINGS =
            new LayerTable<>(BuildingRow.class, BuildingRow::new, BuildingRow::toBuilding);
    public static final LayerTable<Landmark, LandmarkRow> LANDMARKS =
            new LayerTable<>(LandmarkRow.class, LandmarkRow::new, LandmarkRow::toLandmark);
    public static final LayerTable<Shelter, ShelterRow> SHELTERS =
            new LayerTable<>(ShelterRow.class, ShelterRow::new, ShelterRow::toShelter);
    public static final LayerTable<District, DistrictRow> DISTRICTS =
            new LayerTable<>(DistrictRow.class, DistrictRow::new, DistrictRow::toDistrict);
    public static final LayerTable<Party, PartyRow> PEOPLE =
            new LayerTable<>(PartyRow.class, PartyRow::new, PartyRow::toParty);

    String from() {
        return "from " + entity.getSimpleName() + " item where item.areaId = :area";
    }
}
