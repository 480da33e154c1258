package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Party;

/** A stored {@link Party}. */
@Entity
@Table(name = "party")
public class PartyRow extends LayerRow {

    private int size;
    private double speed;
    private String assumed;

    protected PartyRow() {}

    public PartyRow(Key key, Party party) {
        super(key, party.id(), party.position().toPoint());
        size = party.size();
        speed = party.speed();
        assumed = String.join(",", party.assumed());
    }

    public Party toParty() {
        return new Party(id(), Position.of(geometry().getCoordinate()), size, speed, Columns.words(assumed));
    }
}
