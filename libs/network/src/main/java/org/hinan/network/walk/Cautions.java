package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.hinan.network.town.Trait;

/** What a walker should know about the ends of a walk and the ways it takes, as sentences. */
public final class Cautions {

    /** From this distance on, the unmapped walk between a point and its road is worth a word. */
    public static final double FAR_METRES = 50;

    private Cautions() {}

    /**
     * The cautions for a walk.
     *
     * @param nearest the first of the starting point's {@link Snapper#candidates}
     * @param used the one from which the walk begins
     */
    public static List<String> of(
            StreetNetwork network,
            Mode mode,
            Snap nearest,
            Snap used,
            Origin origin,
            Itinerary walk,
            Language language) {
        return of(network, mode, nearest, used, origin, walk, language, Closure::label);
    }

    /** The same, with another way to name a closure than by its id. */
    public static List<String> of(
            StreetNetwork network,
            Mode mode,
            Snap nearest,
            Snap used,
            Origin origin,
            Itinerary walk,
            Language language,
            Function<Closure, String> label) {
        List<String> cautions = new ArrayList<>();
        if (!origin.insideOf().isEmpty()) {
            String closures = origin.insideOf().stream().map(label).collect(Collectors.joining(", "));
            long metres = Math.round(
                    origin.wayOut().stream().mapToDouble(Piece::length).sum());
            cautions.add(language.pick(
                    "The start is inside closure %s. The first %d m lead out of it by the shortest way."
                            .formatted(closures, metres),
                    "出発地は通行止め %s の中にあります。最初の%dmは最短で外へ出る経路です。".formatted(closures, metres)));
        }
        long snapMetres = Math.round(used.distanceMetres());
        if (!used.equals(nearest)) {
            cautions.add(language.pick(
                    "The road nearest to the start is cut off from the rest, so the route begins on one %d m away."
                            .formatted(snapMetres),
                    "出発地に最も近い道は他の道とつながっていないため、%dm離れた道から案内します。".formatted(snapMetres)));
        } else if (snapMetres >= FAR_METRES) {
            cautions.add(language.pick(
                    "The route begins on a road %d m from the start. The way to that road is not mapped."
                            .formatted(snapMetres),
                    "経路は出発地から%dm離れた道から始まります。そこまでの道は地図にありません。".formatted(snapMetres)));
        }
        if (new Snapper(network.graph(mode)).isBeyondObstacle(used)) {
            cautions.add(language.pick(
                    "Water, a railway or a motorway lies between the start and the nearest mapped road. Cross only at a bridge or a crossing.",
                    "出発地と地図にある最寄りの道との間に、水域、線路または自動車専用道路があります。必ず橋や踏切を渡ってください。"));
        }
        if (walk.pieces().stream()
                .anyMatch(piece ->
                        network.link(piece.link()).road().privateModes().contains(mode))) {
            cautions.add(language.pick("The route starts or ends on a private way.", "経路の始めまたは終わりに私道を通ります。"));
        }
        cautions.addAll(ofWays(network.graph(mode), walk, language));
        return cautions;
    }

    /** A caution for each kind of way on a walk that is a last resort, or may be shut. */
    private static List<String> ofWays(ModeGraph graph, Itinerary walk, Language language) {
        Set<Trait> met = EnumSet.noneOf(Trait.class);
        for (Piece piece : walk.pieces()) {
            Road road = graph.network().link(piece.link()).road();
            for (Trait trait : road.traits()) {
                boolean wrongWay =
                        trait == Trait.ESCALATOR && !road.walkDirection().allows(piece.forward());
                if (piece.length() > 0 && (trait.isLastResortFor(graph.mode()) || trait == Trait.HOURS || wrongWay)) {
                    met.add(trait);
                }
            }
        }
        return met.stream().map(trait -> about(trait, language)).toList();
    }

    private static String about(Trait trait, Language language) {
        return switch (trait) {
            case FORD ->
                language.pick(
                        "The route crosses a ford, as there is no other way. Do not enter deep or fast water.",
                        "他に道がないため、川の浅瀬を渡ります。水が深いときや流れが速いときは入らないでください。");
            case TIDAL ->
                language.pick(
                        "The route takes a tidal way, as there is no other. It is under water at high tide.",
                        "他に道がないため、潮が満ちると水没する道を通ります。");
            case INDOOR ->
                language.pick(
                        "The route goes through a building, as there is no other way. It may be shut or damaged.",
                        "他に道がないため、建物の中を通ります。閉鎖や損傷のおそれがあります。");
            case ESCALATOR ->
                language.pick(
                        "The route goes the wrong way along an escalator, as there is no other way. Use it only once it has stopped.",
                        "他に道がないため、エスカレーターを逆向きに通ります。止まっていることを確かめてください。");
            case CARRIAGEWAY ->
                language.pick(
                        "The route follows a carriageway where no mapped pavement leads on. Watch for traffic.",
                        "通れる歩道が地図にないため、車道を通ります。車に注意してください。");
            case BROKEN ->
                language.pick(
                        "The route crosses badly broken ground, as there is no other way.",
                        "他に道がないため、路面がひどく荒れた道を通ります。");
            case STEEP ->
                language.pick(
                        "The route has a slope that is steep for a wheelchair, as there is no other way. Ask for help.",
                        "他に道がないため、車いすには急な坂を通ります。介助を頼んでください。");
            case ROUGH ->
                language.pick(
                        "The route has a surface that is rough for a wheelchair, as there is no other way. Ask for help.",
                        "他に道がないため、車いすでは通りにくい路面を通ります。介助を頼んでください。");
            case HOURS ->
                language.pick(
                        "The route passes a gate or a way with opening hours. It may be shut now.",
                        "経路に、通れる時間が限られた門や道があります。今は閉まっているおそれがあります。");
            case SIDEWALK, CROSSING -> throw new IllegalArgumentException(trait + " calls for no caution");
        };
    }

    /**
     * The cautions for a walk to a shelter.
     *
     * @param gapMetres from the end of the route to its shelter
     * @param offered the shelters of all the routes in the answer
     */
    public static List<String> ofShelters(double gapMetres, List<Shelter> offered, Language language) {
        List<String> cautions = new ArrayList<>();
        if (gapMetres >= FAR_METRES) {
            cautions.add(endsShort(language.pick("the shelter", "避難所"), Math.round(gapMetres), language));
        }
        List<String> estimated = offered.stream()
                .filter(Shelter::estimated)
                .map(Shelter::name)
                .distinct()
                .toList();
        if (!estimated.isEmpty()) {
            cautions.add(language.pick(
                    "Picked from a map, and not a designated shelter: %s.".formatted(String.join(", ", estimated)),
                    "%sは地図から推定したもので、指定避難所ではありません。".formatted(String.join("、", estimated))));
        }
        return cautions;
    }

    /** The caution for a party that needs a welfare shelter and is sent to another. */
    public static String noWelfareShelter(Language language) {
        return language.pick(
                "No welfare shelter with room can be reached, so this is a general shelter. Tell its staff what you need.",
                "空きのある福祉避難所に行けないため、一般の避難所へ案内します。必要な支援を係員に伝えてください。");
    }

    /** The caution for a route whose last road is some way from the place that it leads to. */
    public static String endsShort(String name, long metres, Language language) {
        return language.pick(
                "The route reaches a road %d m from %s. The way from that road is not mapped.".formatted(metres, name),
                "経路は%sから%dm離れた道までです。その先の道は地図にありません。".formatted(name, metres));
    }
}
