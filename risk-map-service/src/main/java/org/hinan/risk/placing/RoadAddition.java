package org.hinan.risk.placing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Addition;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Adds roads to a network. Where a node of one set lies on a link of the other, the two join, and that link is cut there.
 * Links that merely cross do not join, and nothing joins a bridge or a tunnel but at its ends. A new link that runs where
 * an old one does is left out.
 */
public final class RoadAddition {
    private static final double TOUCH_METRES = 1;

    private RoadAddition() {}

    /**
     * The roads together.
     *
     * @param joins the places at which the new roads meet the old
     * @param repeated the new links that were left out
     */
    public record Joined(List<Link> links, int joins, int repeated) {
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (repeated > 0) {
                warnings.add("%d links run where the area already has one, and were left out.".formatted(repeated));
            }
            warnings.add(
                    "The added roads join the area's at %d points. They join where an end lies within %.0f m of a road."
                            .formatted(joins, TOUCH_METRES));
            return warnings;
        }
    }

    public static Joined of(List<Link> old, List<Link> more) {
        if (old.isEmpty()) {
            return new Joined(more, 0, 0);
        }
        StreetNetwork before = new StreetNetwork(old);
        List<Link> fresh = more.stream().filter(link -> !repeats(link, before)).toList();

        // Each file names its nodes for itself, so a name that both use says nothing of a junction.
        Set<String> nodes = Stream.concat(old.stream(), fresh.stream())
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, String> names = new HashMap<>();
        Map<Integer, SortedMap<Double, String>> oldCuts = new HashMap<>();
        Set<String> joins = new HashSet<>();
        endsOf(fresh).forEach((node, point) -> {
            String own = before.findNode(node).isPresent() ? Addition.freeId(node, nodes) : node;
            Optional<String> shared = touched(point, before).map(spot -> nodeAt(spot, own, before, oldCuts));
            shared.ifPresent(joins::add);
            names.put(node, shared.orElse(own));
        });
        List<Link> renamed = fresh.stream()
                .map(link -> changed(
                        link, link.id(), requireNonNull(names.get(link.from())), requireNonNull(names.get(link.to()))))
                .toList();

        StreetNetwork added = new StreetNetwork(renamed);
        Map<Integer, SortedMap<Double, String>> newCuts = new HashMap<>();
        endsOf(old).forEach((node, point) -> {
            if (!joins.contains(node)
                    && touched(point, added)
                            .filter(spot -> nodeAt(spot, node, added, newCuts).equals(node))
                            .isPresent()) {
                joins.add(node);
            }
        });
        List<Link> links = Addition.joined(
                        cut(before, oldCuts),
                        cut(added, newCuts),
                        0,
                        Link::id,
                        (link, id) -> changed(link, id, link.from(), link.to()))
                .items();
        return new Joined(links, joins.size(), more.size() - fresh.size());
    }

    private static Map<String, Position> endsOf(List<Link> links) {
        Map<String, Position> ends = new LinkedHashMap<>();
        for (Link link : links) {
            ends.putIfAbsent(
                    link.from(), Position.of(link.line().getStartPoint().getCoordinate()));
            ends.putIfAbsent(link.to(), Position.of(link.line().getEndPoint().getCoordinate()));
        }
        return ends;
    }

    private static boolean repeats(Link link, StreetNetwork network) {
        if (!network.nearBounds().contains(link.line().getEnvelopeInternal())) {
            return false;
        }
        Polyline shape = new Polyline(link.line(), network.projection());
        return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                .mapToObj(share -> shape.pointAt(share * shape.length()))
                .allMatch(point -> Arrays.stream(linksNear(point, network))
                        .anyMatch(other -> network.link(other).road().level()
                                        == link.road().level()
                                && network.shape(other).nearest(point).distance()
                                        <= Math.min(TOUCH_METRES, shape.length() / 4)));
    }

    private static int[] linksNear(Coordinate metres, StreetNetwork network) {
        Envelope box = new Envelope(metres);
        box.expandBy(TOUCH_METRES);
        return network.linksNear(box);
    }

    /** The nearest spot that a point touches. */
    private static Optional<Spot> touched(Position position, StreetNetwork network) {
        if (!network.nearBounds().contains(position.toCoordinate())) {
            return Optional.empty();
        }
        Coordinate point = network.projection().toMetres(position);
        Spot best = null;
        double least = TOUCH_METRES;
        for (int link : linksNear(point, network)) {
            Polyline.Nearest nearest = network.shape(link).nearest(point);
            boolean atEnd = Math.min(nearest.offset(), network.length(link) - nearest.offset()) <= TOUCH_METRES;
            if (nearest.distance() <= least
                    && (atEnd || network.link(link).road().level() == Level.STREET)) {
                best = new Spot(link, nearest.offset());
                least = nearest.distance();
            }
        }
        return Optional.ofNullable(best);
    }

    /** The node at a spot: an end of its link, a cut that is already there, or else a new cut under the name given. */
    private static String nodeAt(
            Spot spot, String name, StreetNetwork network, Map<Integer, SortedMap<Double, String>> cuts) {
        double rest = network.length(spot.link()) - spot.offset();
        if (Math.min(spot.offset(), rest) <= TOUCH_METRES) {
            return spot.offset() <= rest
                    ? network.link(spot.link()).from()
                    : network.link(spot.link()).to();
        }
        SortedMap<Double, String> onLink = cuts.computeIfAbsent(spot.link(), link -> new TreeMap<>());
        Collection<String> near = onLink.subMap(spot.offset() - TOUCH_METRES, spot.offset() + TOUCH_METRES)
                .values();
        if (near.isEmpty()) {
            onLink.put(spot.offset(), name);
        }
        return near.iterator().next();
    }

    /** The first piece of a link keeps its id. */
    private static List<Link> cut(StreetNetwork network, Map<Integer, SortedMap<Double, String>> cuts) {
        Set<String> ids = network.links().stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        List<Link> links = new ArrayList<>();
        for (int number = 0; number < network.linkCount(); number++) {
            Link link = network.link(number);
            if (!cuts.containsKey(number)) {
                links.add(link);
                continue;
            }
            SortedMap<Double, String> ends = new TreeMap<>(cuts.get(number));
            ends.put(network.length(number), link.to());
            double start = 0;
            String from = link.from();
            for (Map.Entry<Double, String> end : ends.entrySet()) {
                links.add(new Link(
                        start == 0 ? link.id() : Addition.freeId(link.id(), ids),
                        from,
                        end.getValue(),
                        network.lineOf(List.of(new Piece(number, start, end.getKey()))),
                        link.road(),
                        start == 0 ? link.stoppedAtFrom() : Set.of(),
                        end.getKey().equals(ends.lastKey()) ? link.stoppedAtTo() : Set.of()));
                start = end.getKey();
                from = end.getValue();
            }
        }
        return links;
    }

    private static Link changed(Link link, String id, String from, String to) {
        return new Link(id, from, to, link.line(), link.road(), link.stoppedAtFrom(), link.stoppedAtTo());
    }
}
