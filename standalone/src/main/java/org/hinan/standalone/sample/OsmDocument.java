package org.hinan.standalone.sample;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Check;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Writes the town as OSM XML. All its text comes from this package and needs no escaping. */
final class OsmDocument {

    /** As on a real map, a few short lanes have no stated width. */
    private static final int UNMEASURED_EVERY = 8;

    private final LocalProjection projection;
    private final Map<Coordinate, Integer> nodeIds = new HashMap<>();
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private int wayCount;

    OsmDocument(LocalProjection projection) {
        this.projection = projection;
    }

    byte[] write(Terrain terrain, List<Street> streets, List<Site> sites, List<House> houses) {
        streets.forEach(this::street);
        houses.forEach(this::house);
        for (Site site : sites) {
            way(List.of(site.grounds().getExteriorRing().getCoordinates()), () -> {
                tag(site.isSchool() ? "amenity" : "leisure", site.isSchool() ? "school" : "park");
                name(site.wish().name());
            });
        }
        way(List.of(terrain.water().getCoordinates()), () -> {
            tag("natural", "water");
            tag("water", "river");
            name(Terrain.RIVER);
        });
        String document =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Hinan\" upload=\"never\">\n"
                        + "<note>A fictional town. None of it exists.</note>\n" + nodes + ways + "</osm>\n";
        return document.getBytes(StandardCharsets.UTF_8);
    }

    private void street(Street street) {
        way(street.points(), () -> {
            tag("highway", street.roadClass());
            name(street.name());
            if (street.name() != null || !street.isDrivable() || wayCount % UNMEASURED_EVERY != 0) {
                tag("width", Check.plain(street.widthMetres()));
            }
            if (street.bridge()) {
                tag("bridge", "yes");
                tag("layer", "1");
            }
        });
    }

    private void house(House house) {
        Coordinate[] corners = house.corners();
        way(List.of(corners[0], corners[1], corners[2], corners[3], corners[0]), () -> {
            tag("building", house.use());
            if (house.surveyed()) {
                tag("building:levels", Integer.toString(house.storeys()));
                tag("building:material", house.material());
                tag("start_date", Integer.toString(house.year()));
            }
        });
    }

    private void way(List<Coordinate> points, Runnable writeTags) {
        wayCount++;
        ways.append("<way id=\"").append(wayCount).append("\">");
        for (Coordinate point : points) {
            ways.append("<nd ref=\"")
                    .append(nodeIds.computeIfAbsent(point, this::newNode))
                    .append("\"/>");
        }
        writeTags.run();
        ways.append("</way>\n");
    }

    private int newNode(Coordinate point) {
        int id = nodeIds.size() + 1;
        Position position = projection.toDegrees(point.x, point.y);
        nodes.append("<node id=\"").append(id);
        nodes.append("\" lat=\"").append(degrees(position.lat()));
        nodes.append("\" lon=\"").append(degrees(position.lon())).append("\"/>\n");
        return id;
    }

    private void name(@Nullable Name name) {
        if (name != null) {
            tag("name", name.japanese());
            tag("name:en", name.english());
        }
    }

    private void tag(String key, String value) {
        ways.append("<tag k=\"").append(key).append("\" v=\"").append(value).append("\"/>");
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e7), 7).toPlainString();
    }
}
