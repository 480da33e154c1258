package org.hinan.system.release;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** What a later answer lacks of an earlier one, or gives otherwise. A field that it adds is no loss. */
final class Losses {

    private Losses() {}

    static List<String> between(String place, JsonNode was, JsonNode is, Predicate<String> mayMove) {
        List<String> losses = new ArrayList<>();
        if (was.isObject() && is.isObject()) {
            was.forEachEntry((name, value) -> {
                if (!mayMove.test(name) || !is.has(name)) {
                    losses.addAll(between(place + " " + name, value, is.path(name), mayMove));
                }
            });
        } else if (was.isArray() && is.isArray() && was.size() == is.size()) {
            for (int index = 0; index < was.size(); index++) {
                losses.addAll(between(place + " " + index, was.get(index), is.get(index), mayMove));
            }
        } else if (!was.equals(is)) {
            losses.add("%s was %s, and is %s".formatted(place, was, is.isMissingNode() ? "gone" : is));
        }
        return losses;
    }
}
