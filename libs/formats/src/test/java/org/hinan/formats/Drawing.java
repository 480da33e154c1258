package org.hinan.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Link;

/**
 * OSM XML from a drawing. Each letter is a node, whose id is its character code, and a cell is 0.0001 degrees. A letter
 * that a way uses but the drawing lacks is a missing node. Tags are written {@code "key=value|key=value"}.
 */
final class Drawing {

    private final Map<Character, String> positions = new LinkedHashMap<>();
    private final Map<Character, String> nodeTags = new HashMap<>();
    private final List<String> elements = new ArrayList<>();

    Drawing(String picture) {
        List<String> lines = picture.lines().toList();
        for (int y = 0; y < lines.size(); y++) {
            for (int x = 0; x < lines.get(y).length(); x++) {
                if (Character.isLetter(lines.get(y).charAt(x))) {
                    positions.put(lines.get(y).charAt(x), "lon='%s' lat='%s'".formatted(139 + x * 1e-4, 35 - y * 1e-4));
                }
            }
        }
    }

    Drawing node(char letter, String tags) {
        nodeTags.put(letter, tags);
        return this;
    }

    Drawing way(long id, String letters, String tags) {
        String nodes = letters.chars().mapToObj("<nd ref='%d'/>"::formatted).collect(Collectors.joining());
        elements.add("<way id='%d'>%s%s</way>".formatted(id, nodes, tags(tags)));
        return this;
    }

    /** A multipolygon. A negative member is an inner ring. */
    Drawing multipolygon(long id, String tags, long... ways) {
        String members = LongStream.of(ways)
                .mapToObj(way ->
                        "<member type='way' ref='%d' role='%s'/>".formatted(Math.abs(way), way < 0 ? "inner" : "outer"))
                .collect(Collectors.joining());
        elements.add("<relation id='%d'>%s%s</relation>".formatted(id, members, tags("type=multipolygon|" + tags)));
        return this;
    }

    /** The nodes come last, so that every test also reads a file that is out of order. */
    String xml() {
        List<String> all = new ArrayList<>(elements);
        positions.forEach((letter, position) -> all.add("<node id='%d' %s>%s</node>"
                .formatted((int) letter, position, tags(nodeTags.getOrDefault(letter, "")))));
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + String.join("\n", all) + "\n</osm>";
    }

    Extract read(Path folder) {
        return TownFiles.extract(Scratch.file(folder, xml()), Progress.NONE);
    }

    /** A link's ends, such as "AC". */
    static String ends(Link link) {
        return Character.toString(Integer.parseInt(link.from())) + Character.toString(Integer.parseInt(link.to()));
    }

    private static String tags(String tags) {
        return Stream.of(tags.split("\\|"))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> tag.replace("'", "&apos;").split("=", 2))
                .map(tag -> "<tag k='%s' v='%s'/>".formatted(tag[0], tag[1]))
                .collect(Collectors.joining());
    }
}
