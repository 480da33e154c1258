package org.hinan.restoration.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.Deadline;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.testing.SharedFiles;
import org.hinan.restoration.model.Crew;
import org.hinan.restoration.model.RestorationModel;
import org.hinan.restoration.model.RestorationProblem;
import org.hinan.restoration.model.RoadNetwork;
import org.hinan.restoration.model.Schedule;
import org.hinan.restoration.model.Site;
import org.hinan.restoration.model.SlowChecker;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FifteenTownsTest {

    @Test
    void longRunsReachTheKnownOptimumAndNeverBeatIt() {
        RestorationProblem problem = read();
        double optimum = JsonMapper.shared()
                .readTree(SharedFiles.get("cases/expected.json"))
                .get("restoration/fifteen-towns.json")
                .get("objective")
                .asDouble();
        RestorationModel model = new RestorationModel(problem, Progress.NONE);
        GeneticSettings settings = new GeneticSettings(100, 200, Crossover.TWO_POINT, 0.7, 0.5, 2, OptionalInt.empty());

        SearchResult best = IntStream.rangeClosed(1, 20)
                .mapToObj(
                        seed -> GeneticSearch.run(SearchSpace.of(model), settings, seed, Deadline.NEVER, Progress.NONE))
                .min(Comparator.comparingDouble(SearchResult::objective))
                .orElseThrow();

        Schedule schedule = model.schedule(best.best().crews(), best.best().order());
        assertThat(schedule.objective()).isEqualTo(best.objective()).isCloseTo(optimum, within(1e-6));
        new SlowChecker(problem).check(schedule);
    }

    static RestorationProblem read() {
        JsonNode json = JsonMapper.shared().readTree(SharedFiles.get("cases/restoration/fifteen-towns.json"));
        JsonNode links = json.get("links");
        List<String> towns = Stream.concat(column(links, "from").stream(), column(links, "to").stream())
                .distinct()
                .toList();
        RoadNetwork roads = new RoadNetwork(
                towns.size(),
                column(links, "from").stream().mapToInt(towns::indexOf).toArray(),
                column(links, "to").stream().mapToInt(towns::indexOf).toArray(),
                links.valueStream()
                        .mapToDouble(link -> link.get("time").asDouble())
                        .toArray());
        List<String> crews = column(json.get("crews"), "id");
        List<Site> sites = json.get("damage")
                .valueStream()
                .map(site -> new Site(
                        column(links, "id").indexOf(site.get("link").asString()),
                        Words.parse(Effect.class, site.get("effect").asString()).orElseThrow(),
                        crews.stream()
                                .mapToDouble(
                                        crew -> site.get("repairDays").get(crew).asDouble())
                                .toArray()))
                .toList();
        return new RestorationProblem(
                roads,
                sites,
                Collections.nCopies(crews.size(), Crew.ANYWHERE),
                IntStream.range(0, towns.size()).toArray(),
                json.get("horizon").asDouble());
    }

    private static List<String> column(JsonNode rows, String field) {
        return rows.valueStream().map(row -> row.get(field).asString()).toList();
    }
}
