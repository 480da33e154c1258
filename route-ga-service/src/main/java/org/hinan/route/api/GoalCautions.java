package org.hinan.route.api;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Closures;
import org.hinan.network.walk.Cautions;
import org.hinan.network.walk.Language;
import org.hinan.route.walking.Stop;

/** What a walker should know about the points that a route leads to, as sentences. */
record GoalCautions(Closures closures, Language language) {
    List<String> ofVia(Stop via) {
        return of(via, language.pick("the via point", "経由地"));
    }

    List<String> ofDestination(Stop to) {
        return of(to, language.pick("the destination", "目的地"));
    }

    private List<String> of(Stop stop, String name) {
        List<String> cautions = new ArrayList<>();
        long metres = Math.round(stop.used().distanceMetres());
        if (stop.moved()) {
            cautions.add(language.pick(
                    "The road nearest to %s is cut off from the rest, so the route uses one %d m away."
                            .formatted(name, metres),
                    "%sに最も近い道は他の道とつながっていないため、%dm離れた道へ案内します。".formatted(name, metres)));
        } else if (metres >= Cautions.FAR_METRES) {
            cautions.add(Cautions.endsShort(name, metres, language));
        }
        for (Closure closure : closures.all()) {
            if (closure.shutsIn(stop.used().point())) {
                cautions.add(language.pick(
                        "Closure %s covers %s. The route keeps to the open road beside it."
                                .formatted(closure.label(), name),
                        "%sは通行止め %s の中にあります。経路はその外の道までです。".formatted(name, closure.label())));
            }
        }
        return cautions;
    }
}
