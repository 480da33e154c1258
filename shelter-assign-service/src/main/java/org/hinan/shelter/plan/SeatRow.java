package org.hinan.shelter.plan;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import org.hinan.network.town.Mobility;
import org.jspecify.annotations.Nullable;

/** A stored {@link Seat}. */
@Entity
@Table(name = "seat")
@IdClass(SeatRow.Key.class)
class SeatRow {

    @Id
    private String assignmentId;

    @Id
    private int seq;

    private String partyId;
    private double lon;
    private double lat;
    private int size;
    private @Nullable String shelterId;
    private @Nullable Double seconds;
    private @Nullable Double risk;
    private @Nullable String reason;
    private String profile;
    private boolean needs;

    /** The primary key. */
    public record Key(String assignmentId, int seq) implements Serializable {}

    protected SeatRow() {}

    SeatRow(Key key, Seat seat) {
        assignmentId = key.assignmentId();
        seq = key.seq();
        partyId = seat.person();
        lon = seat.lon();
        lat = seat.lat();
        size = seat.size();
        shelterId = seat.shelter();
        seconds = seat.time();
        risk = seat.risk();
        reason = seat.reason() == null ? null : seat.reason().name();
        profile = seat.profile().name();
        needs = seat.needs();
    }

    int seq() {
        return seq;
    }

    Seat toSeat() {
        return new Seat(
                partyId,
                shelterId,
                seconds,
                risk,
                reason == null ? null : Seat.Reason.valueOf(reason),
                size,
                lon,
                lat,
                Mobility.valueOf(profile),
                needs);
    }
}
