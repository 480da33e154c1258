package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.hinan.network.street.StreetNetwork;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A town. Deleting the row deletes everything that belongs to it. */
@Entity
@Table(name = "area")
public class AreaRow {

    @Id
    private String id;

    private String name;
    private boolean fictional;
    private boolean fromOsm;
    private @Nullable Double west;
    private @Nullable Double south;
    private @Nullable Double east;
    private @Nullable Double north;
    private int nodeCount;
    private long networkRevision;
    private long roadsRevision;

    protected AreaRow() {}

    public AreaRow(String id, String name, long revision) {
        this.id = id;
        this.name = name;
        networkRevision = revision;
        roadsRevision = revision;
    }

    public void describe(String newName, boolean isFictional) {
        name = newName;
        fictional = isFictional;
    }

    /** Records that the links are now those of a network, which has at least one. */
    public void changeNetwork(StreetNetwork network, long revision) {
        Envelope bounds = network.bounds();
        west = bounds.getMinX();
        south = bounds.getMinY();
        east = bounds.getMaxX();
        north = bounds.getMaxY();
        nodeCount = network.nodeCount();
        networkRevision = revision;
        roadsRevision = revision;
    }

    /** Records a change to a link that leaves the shape of the network as it is. */
    public void reviseLinks(long revision) {
        networkRevision = revision;
    }

    public void markFromOsm() {
        fromOsm = true;
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    public boolean fictional() {
        return fictional;
    }

    /** Whether any of its data was read from a file in OpenStreetMap's formats. */
    public boolean fromOsm() {
        return fromOsm;
    }

    /** West, south, east and north of the roads, or null while there are none. */
    public @Nullable List<Double> bbox() {
        return west == null || south == null || east == null || north == null
                ? null
                : List.of(west, south, east, north);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public long roadsRevision() {
        return roadsRevision;
    }

    public long networkRevision() {
        return networkRevision;
    }
}
