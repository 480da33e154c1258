package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hinan.network.scenario.Closure;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Snap;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Shelter;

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
        List<String> cautions = new ArrayList<>();
        if (!origin.insideOf().isEmpty()) {
            String closures = origin.insideOf().stream().map(Closure::label).collect(Collectors.joining(", "));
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
        if (walk.pieces().stream()
                .anyMatch(piece ->
                        network.link(piece.link()).road().privateModes().contains(mode))) {
            cautions.add(language.pick("The route starts or ends on a private way.", "経路の始めまたは終わりに私道を通ります。"));
        }
        return cautions;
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
