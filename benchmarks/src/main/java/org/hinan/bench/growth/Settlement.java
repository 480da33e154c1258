package org.hinan.bench.growth;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Town;
import org.hinan.bench.shelters.Metropolis;
import org.hinan.network.street.ModeGraph;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.locationtech.jts.geom.Geometry;

/**
 * Real streets with seeded houses, people, shelters, districts and damage, as the files that a town would send.
 *
 * @param walks bodies of requests for a route to the best shelter
 * @param damage sites on main roads, as a restoration request lists them
 */
record Settlement(
        String area,
        int scale,
        Path extract,
        Path buildings,
        Path people,
        Path shelters,
        Path districts,
        List<Map<String, List<Double>>> walks,
        List<Map<String, String>> damage) {
    private static final int HOUSES = 20_000;
    private static final int PARTIES = 10_000;
    private static final int PARTY_SIZE = 3;
    private static final int SHELTERS = 24;
    private static final int DISTRICTS = 100;
    private static final int SITES = 20;
    private static final int WALKS = 200;

    /** Every layer has {@code scale} times its usual size. */
    static Settlement draw(Lab lab, Town.Source source, int scale, Path folder) throws IOException {
        ModeGraph graph = lab.town(source).network().graph(Mode.WALK);
        Metropolis crowd = Metropolis.draw(graph, PARTIES * scale, SHELTERS * scale);
        Plots plots = new Plots(graph.network(), Metropolis.mainLinks(graph));
        String area = "times-" + scale;
        Path files = Files.createDirectories(folder.resolve(area));
        return new Settlement(
                area,
                scale,
                lab.file(source),
                shapes(
                        files.resolve("buildings.geojson"),
                        plots.houses(HOUSES * scale),
                        "\"storeys\": 2, \"structure\": \"wood\""),
                table(
                        files.resolve("people.csv"),
                        "id,lon,lat,speed,size",
                        crowd.parties().stream().map(Settlement::row)),
                table(
                        files.resolve("shelters.csv"),
                        "id,lon,lat,capacity",
                        crowd.shelters().stream().map(Settlement::row)),
                shapes(
                        files.resolve("districts.geojson"),
                        plots.districts(DISTRICTS * scale),
                        "\"population\": " + PARTIES * PARTY_SIZE / DISTRICTS),
                crowd.parties().stream()
                        .limit(WALKS)
                        .map(party -> Map.of(
                                "from",
                                List.of(party.position().lon(), party.position().lat())))
                        .toList(),
                plots.drivableLinks(SITES * scale)
                        .map(link -> Map.of("link", link))
                        .toList());
    }

    String path() {
        return "/areas/" + area;
    }

    String scenario() {
        return path() + "/scenarios/default";
    }

    int houseCount() {
        return HOUSES * scale;
    }

    int partyCount() {
        return PARTIES * scale;
    }

    int shelterCount() {
        return SHELTERS * scale;
    }

    int districtCount() {
        return DISTRICTS * scale;
    }

    int personCount() {
        return PARTIES * PARTY_SIZE * scale;
    }

    private static String row(Party party) {
        return "%s,%s,%s,%s,%s"
                .formatted(party.id(), party.position().lon(), party.position().lat(), party.speed(), PARTY_SIZE);
    }

    private static String row(Shelter shelter) {
        return "%s,%s,%s,%s"
                .formatted(
                        shelter.id(),
                        shelter.position().lon(),
                        shelter.position().lat(),
                        PARTY_SIZE * requireNonNull(shelter.capacity()));
    }

    private static Path table(Path file, String header, Stream<String> rows) throws IOException {
        return Files.write(file, Stream.concat(Stream.of(header), rows).toList());
    }

    private static Path shapes(Path file, Stream<Geometry> outlines, String properties) throws IOException {
        return Files.writeString(
                file,
                outlines.map(outline -> "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": %s}"
                                .formatted(properties, polygon(outline)))
                        .collect(Collectors.joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [", "]}")));
    }

    private static String polygon(Geometry outline) {
        return Stream.of(outline.getCoordinates())
                .map(point -> String.format(Locale.ROOT, "[%.7f, %.7f]", point.x, point.y))
                .collect(Collectors.joining(", ", "{\"type\": \"Polygon\", \"coordinates\": [[", "]]}"));
    }
}
