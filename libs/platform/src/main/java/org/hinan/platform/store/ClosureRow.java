package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.JdbcType;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Effect;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** A stored {@link Closure}. */
@Entity
@Table(name = "closure")
public class ClosureRow {

    /** Two machines may measure one link differently in the last bits, which must not open a gap at its end. */
    private static final double SAME_METRES = 1e-6;

    /** The most that an array of H2 holds. PostGIS is held to it too, so that either reads a backup of the other. */
    private static final int MAX_PIECES = 65_536;

    @Id
    private String id;

    private String areaId;
    private @Nullable String scenarioId;
    private long revision;
    private String effect;
    private @Nullable Double repairDays;
    private @Nullable String reason;
    private Instant createdAt;
    private String extent;

    @JdbcType(GeometryColumn.class)
    private Geometry geometry;

    private int[] pieceLinks = {};
    private double[] pieceStarts = {};
    private double[] pieceEnds = {};

    /** What the geometry stands for. */
    public enum Extent {
        /** The lines of links that were named. */
        LINKS,
        /** A drawing, which spares flyovers and tunnels. */
        DRAWN,
        /** A drawing that release 1.0.0 placed, sparing every bridge. It becomes {@link #DRAWN} when placed again. */
        STREET_LEVEL,
        /** A drawing, which spares nothing. */
        ALL_LEVELS
    }

    protected ClosureRow() {}

    /** A closure in one scenario, or in all of them if that is null. */
    public ClosureRow(
            String area, @Nullable String scenario, long revision, Closure closure, Extent extent, Geometry geometry) {
        this.extent = extent.name();
        id = closure.id();
        areaId = area;
        scenarioId = scenario;
        this.revision = revision;
        effect = closure.effect().name();
        repairDays = closure.repairDays();
        reason = closure.reason();
        createdAt = Timestamps.now();
        this.geometry = LayerRow.stored(geometry);
        place(closure.pieces());
    }

    /** Says which parts of the area's current links the closure affects. */
    public final void place(List<Piece> pieces) {
        if (pieces.size() > MAX_PIECES) {
            throw ApiException.unprocessable(
                    "A closure would cover %d stretches of road, and the most is %d. Draw it as several smaller ones."
                            .formatted(pieces.size(), MAX_PIECES));
        }
        if (extent() == Extent.STREET_LEVEL) {
            extent = Extent.DRAWN.name();
        }
        pieceLinks = pieces.stream().mapToInt(Piece::link).toArray();
        pieceStarts = pieces.stream().mapToDouble(Piece::low).toArray();
        pieceEnds = pieces.stream().mapToDouble(Piece::high).toArray();
    }

    public String id() {
        return id;
    }

    public String area() {
        return areaId;
    }

    /** The revision at which it was reported, which orders an area's closures. */
    public long revision() {
        return revision;
    }

    public @Nullable String scenario() {
        return scenarioId;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Extent extent() {
        return Extent.valueOf(extent);
    }

    public Geometry geometry() {
        return geometry;
    }

    public Closure toClosure(StreetNetwork network) {
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < pieceLinks.length; index++) {
            double length = network.length(pieceLinks[index]);
            pieces.add(new Piece(
                    pieceLinks[index],
                    pieceStarts[index],
                    length - pieceEnds[index] < SAME_METRES ? length : pieceEnds[index]));
        }
        return new Closure(
                id,
                scenarioId != null,
                Effect.valueOf(effect),
                repairDays,
                reason,
                pieces,
                geometry instanceof Polygonal ? geometry : null);
    }
}
