package org.hinan.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.hinan.system.harness.Api;
import org.hinan.system.harness.Deployment;
import org.hinan.system.harness.Hamlet;
import org.hinan.system.harness.Jvm;
import org.hinan.system.harness.RunningSuite;
import org.hinan.system.harness.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class ImportTest {
    @ParameterizedTest
    @EnumSource
    void aDryRunShowsWhatWasUnderstoodAndStoresNothing(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        byte[] file = Hamlet.csv(
                "name,lon,lat,capacity", "Near," + Hamlet.cells('B') + ",\"1,200\"", "Lost,,,5", "Far,135.5,34.7,7");

        JsonNode result = api.result("PUT", area + "/shelters?dryRun=true", file);

        assertThat(result.at("/preview/0/properties/capacity").asInt()).isEqualTo(1200);
        assertThat(result.at("/preview/1/position/0").asDouble()).isEqualTo(135.5);
        assertThat(result.at("/skipped/0/row").asInt()).isEqualTo(3);
        assertThat(result.path("warnings").toString()).contains("reach 1 of the 2 shelters");
        assertThat(ids(api, area + "/shelters")).containsExactly("east", "south");
    }

    @ParameterizedTest
    @EnumSource
    void addingKeepsTheRestAndCountsNothingTwice(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);

        api.result(
                "POST",
                area + "/shelters",
                Hamlet.csv(
                        "id,name,lon,lat,capacity",
                        "new,East Hall," + Hamlet.cells('E') + ",99",
                        "south,Other," + Hamlet.cells('D') + ",5"));
        api.result(
                "POST",
                area + "/people",
                Hamlet.csv(
                        "id,lon,lat,size", "family," + Hamlet.cells('A') + ",5", "pair," + Hamlet.cells('B') + ",1"));
        api.result(
                "POST",
                area + "/buildings",
                Hamlet.collection(Stream.of(
                        Hamlet.feature(Map.of("id", "surveyed", "structure", "non-wood"), Hamlet.box(57, 4, 65, 12)),
                        Hamlet.feature(Map.of("id", "shed"), Hamlet.box(20, 4, 24, 8)))));

        assertThat(ids(api, area + "/shelters")).containsExactly("south", "new", "south-2");
        assertThat(ids(api, area + "/people")).containsExactly("pair", "family", "pair-2");
        assertThat(ids(api, area + "/buildings")).containsExactly("house-100", "house-140", "surveyed", "shed");
        assertThat(api.all(area + "/scenarios/default/links")
                        .get(0)
                        .at("/properties/debrisCount")
                        .asInt())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void newRoadsJoinKeepClosuresAndMakePlansStale(Deployment deployment) throws Exception {
        Api api = deployment.admin();
        String area = Hamlet.load(api);
        String scenario = area + "/scenarios/default";
        api.post(area + "/closures", Map.of("links", List.of("AB"))).expect(201);
        JsonNode plan = api.result("POST", scenario + "/assignments", Map.of("riskPenalty", 1));
        String stored = "/api/v1/assignments/" + plan.path("id").asString();
        String repairs = "/api/v1/restorations/"
                + api.result("POST", scenario + "/restorations", Map.of("method", "ga"))
                        .path("id")
                        .asString();
        api.put(area + "/published", Map.of("assignment", plan.path("id"))).expect(200);
        assertThat(Stream.of(stored, repairs))
                .noneMatch(path -> api.get(path).expect(200).path("stale").asBoolean());

        Map<String, Object> line =
                Map.of("type", "LineString", "coordinates", List.of(Hamlet.point(250, 0), Hamlet.point(0, -200)));
        api.result("POST", area + "/roads", Hamlet.collection(Stream.of(Hamlet.feature(Map.of("id", "new"), line))));

        assertThat(Stream.of(stored, repairs))
                .allMatch(path -> api.get(path).expect(200).path("stale").asBoolean());
        JsonNode route = api.post(scenario + "/routes", Map.of("from", Hamlet.node('F'), "to", Hamlet.node('E')))
                .expect(200);
        assertThat(Api.strings(route.at("/shortest/links"))).containsExactly("AF-2", "new", "BE-2");
        assertThat(api.all(area + "/closures").get(0).at("/properties/links/0").asString())
                .isEqualTo("AB");
        JsonNode instruction = api.post(
                        area.replace("/areas", "/public/areas") + "/my-shelter", Map.of("position", Hamlet.node('F')))
                .expect(200);
        assertThat(instruction.path("stale").asBoolean()).isTrue();
    }

    @Test
    void aWorkbookKeepsAFormulaAndAnIdAsTextAndLoadsAgain() throws Exception {
        Api api = Deployment.EMBEDDED.admin();
        String area = api.newArea();
        api.result("PUT", area + "/shelters", Hamlet.csv("id,name,lon,lat,capacity", "007,=1+1 避難所,139.7,35.7,30"));
        List<JsonNode> before = api.all(area + "/shelters");

        byte[] workbook = api.with("Accept", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
                .get(area + "/shelters")
                .response()
                .body();

        try (ZipFile zip = new ZipFile(
                Files.write(Scratch.folder().resolve("a.xlsx"), workbook).toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("<c r=\"A2\" t=\"s\"", "<c r=\"B2\" t=\"s\"")
                    .doesNotContain("<f>");
        }
        api.result("PUT", area + "/shelters", workbook);
        for (String field : List.of("id", "name", "capacity", "lon", "hazards")) {
            assertThat(api.all(area + "/shelters").get(0).at("/properties/" + field))
                    .isEqualTo(before.get(0).at("/properties/" + field));
        }
    }

    @Test
    void theCommandLoadsTheExamplesAsTheirPageSays() throws Exception {
        RunningSuite suite = Deployment.EMBEDDED.suite();
        List<String> lines = Files.readAllLines(RunningSuite.ROOT.resolve("examples/README.md")).stream()
                .filter(line -> line.startsWith("./hinan "))
                .toList();

        assertThat(hinan(suite, 0, "./hinan import example shelters examples/shelters-cp932.csv --dry-run"))
                .contains("capacity from '想定収容人数'", "中央公民館", "Would import 2 shelters");
        assertThat(hinan(suite, 1, "./hinan import example roads examples/people.csv"))
                .contains("hinan: ");
        suite.admin().get("/api/v1/areas/example").problem(404);
        for (String line : lines) {
            assertThat(hinan(suite, 0, line)).contains("100%", "Imported");
        }

        JsonNode plan = suite.admin().result("POST", "/api/v1/areas/example/scenarios/default/assignments", Map.of());
        assertThat(plan.path("assigned").asInt()).isEqualTo(18);
        assertThat(plan.path("shelters"))
                .extracting(shelter -> shelter.path("capacity").asInt())
                .containsExactly(300, 1200, 150, 1200);
    }

    private static String hinan(RunningSuite suite, int status, String line) throws Exception {
        List<String> command = Jvm.BRIEF.command("standalone/target/hinan.jar");
        command.add(1, "-Dfile.encoding=UTF-8");
        Pattern.compile(" ").splitAsStream(line).skip(1).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(RunningSuite.ROOT.toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "HINAN_PORT",
                        "" + suite.port(),
                        "HINAN_DATA",
                        suite.data().toString(),
                        "HINAN_ADMIN_KEY",
                        ""));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private static List<String> ids(Api api, String path) {
        return api.all(path).stream()
                .map(feature -> feature.path("id").asString())
                .toList();
    }
}
