package org.hinan.route.api;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.scenario.Effect;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.Language;
import org.hinan.route.walking.Stop;
import org.locationtech.jts.geom.Geometry;

/** What a walker should know about the points that a route leads to, as sentences. */
record GoalCautions(Closures closures, Language language) {
    /** From this distance on, the unmapped walk between a road and its point is worth a word. */
    private static final double FAR_METRES = 50;

    List<String> ofVia(Stop via) {
        return of(via, language.pick("the via point", "経由地"));
    }

    List<String> ofDestination(Stop to) {
        return of(to, language.pick("the destination", "目的地"));
    }

    /**
     * The cautions for a walk to a shelter.
     *
     * @param gapMetres from the end of the route to its shelter
     * @param offered the shelters of all the routes in the answer
     */
    List<String> ofShelters(double gapMetres, List<Shelter> offered) {
        List<String> cautions = new ArrayList<>();
        if (gapMetres >= FAR_METRES) {
            cautions.add(far(language.pick("the shelter", "避難所"), Math.round(gapMetres)));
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

    private List<String> of(Stop stop, String name) {
        List<String> cautions = new ArrayList<>();
        long metres = Math.round(stop.used().distanceMetres());
        if (stop.moved()) {
            cautions.add(language.pick(
                    "The road nearest to %s is cut off from the rest, so the route uses one %d m away."
                            .formatted(name, metres),
                    "%sに最も近い道は他の道とつながっていないため、%dm離れた道へ案内します。".formatted(name, metres)));
        } else if (metres >= FAR_METRES) {
            cautions.add(far(name, metres));
        }
        for (Closure closure : closures.all()) {
            Geometry zone = closure.zone();
            if (closure.effect() == Effect.CLOSED
                    && zone != null
                    && zone.intersects(stop.used().point().toPoint())) {
                cautions.add(language.pick(
                        "Closure %s covers %s. The route keeps to the open road beside it."
                                .formatted(closure.label(), name),
                        "%sは通行止め %s の中にあります。経路はその外の道までです。".formatted(name, closure.label())));
            }
        }
        return cautions;
    }

    private String far(String name, long metres) {
        return language.pick(
                "The route reaches a road %d m from %s. The way from that road is not mapped.".formatted(metres, name),
                "経路は%sから%dm離れた道までです。その先の道は地図にありません。".formatted(name, metres));
    }
}
