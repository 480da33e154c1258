package org.hinan.platform.listing;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.platform.problem.ApiException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Which part of a list a request asks for. Rows are numbered, and a page starts at a number.
 *
 * @param first the least row number wanted, from {@code cursor}
 * @param box the bounding box that rows must meet
 * @param address the path and query of the request
 */
public record Page(int first, int limit, @Nullable Geometry box, String address) {

    public static final int DEFAULT_LIMIT = 10_000;
    public static final int MAX_LIMIT = 100_000;

    public static Page of(HttpServletRequest request) {
        String query = request.getQueryString();
        return new Page(
                whole(request, "cursor", 0, 0, Integer.MAX_VALUE),
                whole(request, "limit", DEFAULT_LIMIT, 1, MAX_LIMIT),
                box(request.getParameter("bbox")),
                request.getRequestURI() + (query == null ? "" : "?" + query));
    }

    private static int whole(HttpServletRequest request, String name, int absent, int least, int most) {
        String text = request.getParameter(name);
        if (text == null) {
            return absent;
        }
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw ApiException.badRequest(
                    "'%s' is '%s'. Give a whole number from %d to %d.".formatted(name, text, least, most));
        }
        return Integer.parseInt(text);
    }

    private static @Nullable Geometry box(@Nullable String text) {
        if (text == null) {
            return null;
        }
        double[] edges = Arrays.stream(text.split(",", -1))
                .mapToDouble(edge -> NumberUtils.toDouble(edge, Double.NaN))
                .toArray();
        if (edges.length != 4
                || !Position.isValid(edges[0], edges[1])
                || !Position.isValid(edges[2], edges[3])
                || edges[0] > edges[2]
                || edges[1] > edges[3]) {
            throw ApiException.badRequest("'bbox' is '%s'. Give west,south,east,north in degrees.".formatted(text));
        }
        return Wgs84.FACTORY.toGeometry(new Envelope(edges[0], edges[2], edges[1], edges[3]));
    }

    /** Whether a geometry meets the box, if there is one. */
    public boolean shows(Geometry geometry) {
        return box == null || box.intersects(geometry);
    }

    /** The page of some rows that already start at {@link #first}, lie in the box, and rise by {@code number}. */
    public <R, P extends Record> Features<P> features(
            Stream<R> rows, ToIntFunction<R> number, Class<P> type, Function<R, Feature<P>> describe) {
        List<R> head = rows.limit(limit + 1L).toList();
        return new Features<>(
                type, null, null, head.stream().limit(limit).map(describe).toList(), next(head, number));
    }

    /** The page of features numbered from 0 to {@code count}. Only those on the page are described. */
    public <P extends Record> Features<P> features(
            int count, IntFunction<Geometry> geometry, Class<P> type, IntFunction<Feature<P>> describe) {
        Stream<Integer> rows = IntStream.range(first, count)
                .filter(row -> shows(geometry.apply(row)))
                .boxed();
        return features(rows, row -> row, type, describe::apply);
    }

    /** The page of some rows that already start at {@link #first} and rise by {@code number}. */
    public <R, T extends Record> Items<T> items(
            Stream<R> rows, ToIntFunction<R> number, Class<T> type, Function<R, T> describe) {
        List<R> head = rows.limit(limit + 1L).toList();
        return new Items<>(type, head.stream().limit(limit).map(describe).toList(), next(head, number));
    }

    /** The page of a whole list of features. */
    public <P extends Record> Features<P> features(List<Feature<P>> all, Class<P> type) {
        return features(all.size(), row -> all.get(row).geometry(), type, all::get);
    }

    /** The page of a whole list. */
    public <T extends Record> Items<T> items(List<T> all, Class<T> type) {
        return items(IntStream.range(first, all.size()).boxed(), row -> row, type, all::get);
    }

    private <R> @Nullable String next(List<R> head, ToIntFunction<R> number) {
        if (head.size() <= limit) {
            return null;
        }
        return UriComponentsBuilder.fromUriString(address)
                .replaceQueryParam("cursor", number.applyAsInt(head.get(limit)))
                .build()
                .toUriString();
    }
}
