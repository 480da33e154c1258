package org.hinan.formats.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A node of well-known text, in version 1 or 2, such as {@code UNIT["Meter",1.0]}.
 *
 * @param values its names, numbers and bare words, in order
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {

    private static final int MAX_NESTING = 16;
    private static final Pattern TOKEN = Pattern.compile("(?:\"[^\"]*+\"){1,99}+|[\\[\\]()]|[^\\s,\\[\\]()\"]++");

    /** Parses the first node of a text. ESRI writes a vertical system after it, which is of no use here. */
    static Wkt parse(String text) {
        Deque<String> tokens = new ArrayDeque<>(
                TOKEN.matcher(text).results().map(match -> match.group()).toList());
        return node(next(tokens), tokens, 0);
    }

    private static Wkt node(String keyword, Deque<String> tokens, int depth) {
        if (depth > MAX_NESTING || !opens(next(tokens))) {
            throw malformed();
        }
        List<String> values = new ArrayList<>();
        List<Wkt> children = new ArrayList<>();
        for (String token = next(tokens); !token.equals("]") && !token.equals(")"); token = next(tokens)) {
            if (opens(tokens.peek())) {
                children.add(node(token, tokens, depth + 1));
            } else {
                values.add(token.replace("\"", ""));
            }
        }
        return new Wkt(keyword.toUpperCase(Locale.ROOT), values, children);
    }

    private static boolean opens(@Nullable String token) {
        return "[".equals(token) || "(".equals(token);
    }

    private static String next(Deque<String> tokens) {
        if (tokens.isEmpty()) {
            throw malformed();
        }
        return tokens.poll();
    }

    private static BadInputException malformed() {
        return new BadInputException("its WKT is malformed or truncated");
    }

    boolean is(String... keywords) {
        return List.of(keywords).contains(keyword);
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) {
        try {
            double value = Double.parseDouble(index < values.size() ? values.get(index) : "");
            if (Double.isFinite(value)) {
                return value;
            }
            throw malformed();
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    @Nullable
    Wkt child(String... keywords) {
        return children.stream().filter(child -> child.is(keywords)).findFirst().orElse(null);
    }

    Wkt required(String... keywords) {
        Wkt child = child(keywords);
        if (child == null) {
            throw new BadInputException("its WKT has no " + keywords[0]);
        }
        return child;
    }

    /** The size of this node's unit, in metres or radians. */
    double unit(double otherwise) {
        Wkt unit = child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT");
        Wkt axis = child("AXIS");
        if (unit != null) {
            return unit.number(1);
        }
        return axis == null ? otherwise : axis.unit(otherwise);
    }

    /** The EPSG code that this node claims, or 0. */
    int epsgCode() {
        Wkt id = child("AUTHORITY", "ID");
        return id != null && id.name().equalsIgnoreCase("EPSG") ? (int) id.number(1) : 0;
    }
}
