package org.hinan.platform.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.stream.Collectors;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** A stored {@link Link}. */
@Entity
@Table(name = "link")
public class LinkRow extends LayerRow {

    private String fromNode;
    private String toNode;
    private @Nullable String name;
    private @Nullable String englishName;
    private String roadClass;
    private @Nullable Double width;
    private @Nullable Double speedKmh;
    private String level;
    private int modes;
    private int privateModes;
    private int stoppedAtFrom;
    private int stoppedAtTo;
    private String walkDirection;
    private String driveDirection;
    private String traits;

    protected LinkRow() {}

    public LinkRow(Key key, Link link) {
        super(key, link.id(), link.line());
        Road road = link.road();
        fromNode = link.from();
        toNode = link.to();
        name = road.name();
        englishName = road.englishName();
        roadClass = road.roadClass();
        width = road.widthMetres();
        speedKmh = road.speedKmh();
        level = road.level().name();
        modes = Columns.bits(road.modes());
        privateModes = Columns.bits(road.privateModes());
        stoppedAtFrom = Columns.bits(link.stoppedAtFrom());
        stoppedAtTo = Columns.bits(link.stoppedAtTo());
        walkDirection = road.walkDirection().name();
        driveDirection = road.driveDirection().name();
        traits = road.traits().stream().sorted().map(Trait::name).collect(Collectors.joining(","));
    }

    public Link toLink() {
        Road road = new Road(
                        name,
                        englishName,
                        roadClass,
                        width,
                        speedKmh,
                        Level.valueOf(level),
                        Columns.modes(modes),
                        Columns.modes(privateModes),
                        Direction.valueOf(walkDirection),
                        Direction.valueOf(driveDirection))
                .with(Columns.words(traits).stream().map(Trait::valueOf).collect(Collectors.toSet()));
        return new Link(
                id(),
                fromNode,
                toNode,
                (LineString) geometry(),
                road,
                Columns.modes(stoppedAtFrom),
                Columns.modes(stoppedAtTo));
    }
}
