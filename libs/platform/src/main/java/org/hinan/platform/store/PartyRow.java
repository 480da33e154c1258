package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Party;

/** A stored {@link Party}. */
@Entity
@Table(name = "party")
public class PartyRow extends LayerRow {

    private int size;
    private double speed;
    private String assumed;
    private String profile;
    private boolean needs;

    protected PartyRow() {}

    public PartyRow(Key key, Party party) {
        super(key, party.id(), party.position().toPoint());
        size = party.size();
        speed = party.speed();
        assumed = String.join(",", party.assumed());
        profile = party.profile().name();
        needs = party.needs();
    }

    public Party toParty() {
        return new Party(
                id(),
                Position.of(geometry().getCoordinate()),
                size,
                speed,
                Columns.words(assumed),
                Mobility.valueOf(profile),
                needs);
    }
}
