package org.hinan.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Release;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class BreakingChangesTest {

    @ParameterizedTest
    @MethodSource("org.hinan.system.harness.Release#all")
    void nothingBreaksAProgramWrittenAgainstARelease(Release release) throws IOException {
        assertThat(BreakingChanges.between(release.document(), CommittedDocument.read()))
                .as("breaks with release %s. Keep the old form, and add the new one beside it", release)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1v1~1keys                  |                        | GET /api/v1/keys is gone
            KEYS/post                               |                        | POST /api/v1/keys is gone
            KEYS/post/operationId                   | "makeKey"              | has another id
            KEYS/post/responses/201                 |                        | answer 201 is gone
            KEYS/get/responses/200/content/text~1csv |                       | as text/csv is gone
            KEYS/get/parameters/0                   |                        | parameter limit is gone
            KEYS/get/parameters/0/required          | true                   | parameter limit is newly required
            KEYS/get/parameters/0/schema/type       | "boolean"              | parameter limit has another type
            KEYS/get/parameters/0/schema/default    | 5                      | parameter limit has another default
            /paths/~1api~1v1~1areas/get/x-role      | "admin"                | asks more of its caller
            /paths/~1api~1v1~1solvers~1route/post/responses/202/headers | | header Location is gone
            /paths/~1api~1v1~1public~1areas~1{area}~1ping/get/security | [{"key": []}] | asks more of its caller
            Route/properties/risk                   |                        | .risk is gone
            Step/properties/turn                    |                        | .steps[].turn is gone
            ShelterLoad/properties/assigned         |                        | .shelters[].assigned is gone
            Problem/properties/detail               |                        | .detail is gone
            Seat/properties/person/type             | "integer"              | .person has another type
            Seat/properties/person/type             | ["string", "null"]     | .person has another type
            Seat/properties/size/type               | "number"               | .size has another type
            Seat/required                           | ["lat", "lon", "size"] | .person may now be absent
            Seat/properties/reason/enum/0           | "adrift"               | has lost the words [off-network]
            ScoredPlan/properties/loads/additionalProperties/type | "string" | .loads[] has another type
            RouteRequest/required/-                 | "to"                   | body.to is newly required
            RouteRequest/properties/via             |                        | body.via is gone
            RouteRequest/properties/method/enum     | ["exact", null]        | has lost the words [ga]
            RouteRequest/properties/maxLength/type  | ["integer", "null"]    | body.maxLength has another type
            RouteRequest/properties/maxLength/maximum | 100                  | body.maxLength has another maximum
            RouteRequest/properties/to              | {"$ref": "#/components/schemas/Position"} | body.to has another type
            CrewRequest/properties/id/enum          | ["north"]              | body.crews[].id takes only some words
            CrewRequest/properties/depot/type       | "string"               | body.crews[].depot has another type
            """)
    void aBreakIsFound(String place, String value, String expected) throws IOException {
        assertThat(breaksAfter(place, value))
                .anySatisfy(found -> assertThat(found).contains(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1v1~1news                  | {"get": {"operationId": "listNews"}}
            KEYS/get/parameters/-                   | {"in": "query", "name": "role", "schema": {"type": "string"}}
            KEYS/get/x-role                         | "planner"
            KEYS/get/summary                        | "Other words."
            Route/properties/climb                  | {"type": "number"}
            Route/required/-                        | "shelter"
            Seat/properties/shelter/type            | "string"
            Seat/properties/reason/enum/-           | "too-far"
            RouteRequest/properties/avoid           | {"type": "string"}
            RouteRequest/properties/method/enum/-   | "a-star"
            RouteRequest/required                   | []
            """)
    void anAdditionIsNoBreak(String place, String value) throws IOException {
        assertThat(breaksAfter(place, value)).isEmpty();
    }

    /** Sets a place in the document, or removes it if there is no value. A place is in the schemas unless it says otherwise. */
    private static List<String> breaksAfter(String place, String value) throws IOException {
        String spelt = place.replace("KEYS", "/paths/~1api~1v1~1keys");
        JsonPointer pointer = JsonPointer.compile(spelt.startsWith("/") ? spelt : "/components/schemas/" + spelt);
        JsonNode before = CommittedDocument.read();
        JsonNode after = before.deepCopy();
        JsonPointer last = pointer.last();
        if (after.at(pointer.head()) instanceof ArrayNode list) {
            list.remove(last.getMatchingIndex());
            if (value != null) {
                list.add(Api.JSON.readTree(value));
            }
        } else if (value == null) {
            ((ObjectNode) after.at(pointer.head())).remove(last.getMatchingProperty());
        } else {
            ((ObjectNode) after.at(pointer.head())).set(last.getMatchingProperty(), Api.JSON.readTree(value));
        }
        assertThat(after.equals(before)).as("the document is unchanged").isFalse();
        return BreakingChanges.between(before, after);
    }
}
