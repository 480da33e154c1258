package org.hinan.system.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file, as a code host would read it. */
record Page(Path file, String source, Node document) {

    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    static Page read(Path file) throws IOException {
        String source = Files.readString(file);
        return new Page(file, source, PARSER.parse(source));
    }

    /** The nodes of one kind, in the order of the text. */
    <T extends Node> List<T> all(Class<T> kind) {
        return under(document).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Where its links and images point. */
    List<String> destinations() {
        List<String> destinations = new ArrayList<>();
        all(Link.class).forEach(link -> destinations.add(link.getDestination()));
        all(Image.class).forEach(image -> destinations.add(image.getDestination()));
        return destinations;
    }

    /** The anchors of its headings. A repeated heading is numbered. */
    List<String> anchors() {
        Map<String, Integer> uses = new HashMap<>();
        List<String> anchors = new ArrayList<>();
        for (Heading heading : all(Heading.class)) {
            String anchor = textOf(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
        }
        return anchors;
    }

    /** The line on which a block begins, counted from 1. */
    static int lineOf(Node block) {
        return block.getSourceSpans().get(0).getLineIndex() + 1;
    }

    static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return children(node).stream().map(Page::textOf).collect(Collectors.joining());
    }

    private static List<Node> under(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Node child : children(parent)) {
            nodes.add(child);
            nodes.addAll(under(child));
        }
        return nodes;
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
