package org.hinan.restoration.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.platform.json.Shapes;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.Site;
import tools.jackson.databind.JsonNode;

/** How long a repair takes: one number for every crew, or a number by crew id. It has two JSON forms, so is no record. */
final class RepairDays {
    private final JsonNode json;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    RepairDays(JsonNode json) {
        this.json = json;
        if (json.isObject()) {
            json.properties().forEach(entry -> check("repairDays." + entry.getKey(), entry.getValue()));
        } else {
            check("repairDays", json);
        }
    }

    @JsonValue
    JsonNode json() {
        return json;
    }

    /** By crew. A name that is no crew's is refused, since a slip of the pen would quietly bar a crew from the site. */
    double[] of(List<String> crews, String field) {
        for (String name : json.propertyNames()) {
            if (!crews.contains(name)) {
                throw new BadInputException("'%s' names crew '%s', which is not in 'crews'. Did you mean '%s'?"
                        .formatted(field, name, Shapes.nearest(name, crews)));
            }
        }
        return crews.stream()
                .map(crew -> json.isObject() ? json.path(crew) : json)
                .mapToDouble(days -> days.isNumber() ? days.numberValue().doubleValue() : Site.CANNOT)
                .toArray();
    }

    private static void check(String field, JsonNode days) {
        if (!days.isNumber()) {
            throw new BadInputException(
                    "'%s' is not a number. Give days as 3, or by crew as {\"north\": 3}.".formatted(field));
        }
        Check.range(field, days.numberValue(), 0, RestorationProblem.MAX_REPAIR_DAYS);
    }
}
