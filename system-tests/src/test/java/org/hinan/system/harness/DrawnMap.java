package org.hinan.system.harness;

import static org.hinan.network.testing.DrawnTown.at;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.network.geo.Position;

/** A small OpenStreetMap extract for a test. Nodes are letters, placed in metres, and a way is the letters along it. */
public final class DrawnMap {

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder rest = new StringBuilder();
    private int lastId;

    /** A node, with tags such as "barrier=gate". */
    public DrawnMap node(char name, double east, double north, String... tags) {
        Position position = at(east, north);
        nodes.append("<node id='%d' lon='%s' lat='%s'>%s</node>"
                .formatted((int) name, position.lon(), position.lat(), tags(tags)));
        return this;
    }

    /** A way. Ways are numbered from 1, but written last first, so that every test has its ids out of order. */
    public DrawnMap way(String along, String... tags) {
        String refs = along.chars().mapToObj("<nd ref='%d'/>"::formatted).collect(Collectors.joining());
        rest.insert(0, "<way id='%d'>%s%s</way>".formatted(++lastId, refs, tags(tags)));
        return this;
    }

    public DrawnMap street(String along, String... tags) {
        return way(
                along,
                Stream.concat(Stream.of("highway=residential"), Stream.of(tags)).toArray(String[]::new));
    }

    public DrawnMap multipolygon(int outerWay, int innerWay, String tag) {
        rest.append(
                "<relation id='1'><member type='way' ref='%d' role='outer'/><member type='way' ref='%d' role='inner'/>%s</relation>"
                        .formatted(outerWay, innerWay, tags("type=multipolygon", tag)));
        return this;
    }

    public byte[] xml() {
        return ("<osm version='0.6'>" + nodes + rest + "</osm>").getBytes(StandardCharsets.UTF_8);
    }

    private static String tags(String... tags) {
        return Stream.of(tags)
                .map(tag -> "<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("=", 2)))
                .collect(Collectors.joining());
    }
}
