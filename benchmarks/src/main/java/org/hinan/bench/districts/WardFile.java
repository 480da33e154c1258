package org.hinan.bench.districts;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hinan.shelter.districts.Rules;
import org.hinan.shelter.districts.Ward;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A request for the district solver, as a ward and its limits. */
record WardFile(Ward ward, Rules rules) {
    static WardFile read(Path file) {
        JsonNode request = JsonMapper.shared().readTree(file);
        List<String> ids = request.path("districts")
                .valueStream()
                .map(district -> district.path("id").asString())
                .toList();
        Function<JsonNode, int[]> numbers = some ->
                some.valueStream().mapToInt(id -> ids.indexOf(id.asString())).toArray();
        Ward ward = new Ward(
                request.path("districts")
                        .valueStream()
                        .mapToInt(district -> district.path("population").asInt())
                        .toArray(),
                request.path("districts")
                        .valueStream()
                        .map(district -> numbers.apply(district.path("neighbours")))
                        .toArray(int[][]::new),
                request.path("shelters")
                        .valueStream()
                        .mapToInt(shelter -> shelter.path("capacity").asInt())
                        .toArray(),
                request.path("distances")
                        .valueStream()
                        .map(row -> row.valueStream()
                                .mapToDouble(JsonNode::asDouble)
                                .toArray())
                        .toArray(double[][]::new),
                request.path("crosses")
                        .valueStream()
                        .map(row -> row.valueStream().map(numbers).toArray(int[][]::new))
                        .toArray(int[][][]::new));
        return new WardFile(
                ward,
                Rules.NONE
                        .withMaxMetres(request.path("maxDistance").asDouble())
                        .withMaxLoadRatio(request.path("maxLoadRatio").asDouble()));
    }
}
