package org.hinan.standalone.sample;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hinan.formats.csv.CsvOutput;
import org.hinan.formats.geojson.GeoJsonGeometry;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Who lives where, and the files that follow from it: people, districts and shelters. */
final class Census {

    private static final int PARTIES = 3000;
    private static final int[] PARTY_SIZES = {1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4, 4, 5, 2, 2};

    /** Little enough to spare that the handiest shelters fill up. */
    private static final double PLACES_PER_PERSON = 1.15;

    /** From north to south in each column of districts, and the columns from west to east. */
    private static final List<String> DISTRICT_NAMES = List.of(
            "北原", "稲荷町", "柳町", "西田", "山手", "本町", "弁天町", "南町", "学園町", "城下町", "若葉一丁目", "若葉二丁目", "東原", "汐見町", "港町", "新田");

    private record Household(Coordinate home, int size, double speed) {}

    private final List<Polygon> districts;
    private final LocalProjection projection;
    private final List<Household> households = new ArrayList<>();

    Census(List<Polygon> districts, List<House> houses, LocalProjection projection, Random random) {
        this.districts = inReadingOrder(districts);
        this.projection = projection;
        List<House> homes = new ArrayList<>();
        for (House house : houses) {
            if (house.use().equals("apartments")) {
                homes.addAll(Collections.nCopies(house.storeys(), house));
            } else if (house.use().equals("house")) {
                homes.add(house);
            }
        }
        Collections.shuffle(homes, random);
        for (int i = 0; i < PARTIES; i++) {
            // One party in five goes at the pace of someone old or very young.
            int centimetresPerSecond = random.nextInt(5) == 0 ? random.nextInt(60, 90) : random.nextInt(100, 141);
            int size = PARTY_SIZES[random.nextInt(PARTY_SIZES.length)];
            households.add(new Household(homes.get(i % homes.size()).centre(), size, centimetresPerSecond / 100.0));
        }
    }

    byte[] peopleCsv() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Household household : households) {
            Position home = position(household.home());
            rows.add(List.of("p" + (rows.size() + 1), home.lon(), home.lat(), household.size(), household.speed()));
        }
        return csv(List.of("id", "lon", "lat", "size", "speed"), rows);
    }

    byte[] sheltersCsv(List<Site> sites) {
        int persons = households.stream().mapToInt(Household::size).sum();
        int weights = sites.stream().mapToInt(site -> site.wish().weight()).sum();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Site site : sites) {
            Site.Wish wish = site.wish();
            Position at = position(site.meetingPoint());
            long capacity = 10 * Math.round(PLACES_PER_PERSON * persons * wish.weight() / weights / 10);
            String name = wish.name().japanese() + " (" + wish.name().english() + ")";
            rows.add(List.of(
                    "s" + (rows.size() + 1),
                    name,
                    at.lon(),
                    at.lat(),
                    capacity,
                    wish.kind(),
                    Shelter.Status.OPEN,
                    hazards(wish.kind())));
        }
        return csv(List.of("id", "name", "lon", "lat", "capacity", "kind", "status", "hazards"), rows);
    }

    byte[] districtsGeoJson() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), bytes)) {
            out.writeStartObject()
                    .writeStringProperty("type", "FeatureCollection")
                    .writeArrayPropertyStart("features");
            for (int i = 0; i < districts.size(); i++) {
                out.writeStartObject().writeStringProperty("type", "Feature");
                out.writeObjectPropertyStart("properties");
                out.writeStringProperty("id", "d" + (i + 1));
                out.writeStringProperty("name", DISTRICT_NAMES.get(i));
                out.writeNumberProperty("population", population(districts.get(i)));
                out.writeEndObject().writeName("geometry");
                GeoJsonGeometry.write(projection.toDegrees(districts.get(i)), out);
                out.writeEndObject();
            }
            out.writeEndArray().writeEndObject();
        }
        return bytes.toByteArray();
    }

    private int population(Polygon district) {
        return households.stream()
                .filter(household -> district.getEnvelopeInternal().contains(household.home()))
                .filter(household -> Plane.contains(district, household.home()))
                .mapToInt(Household::size)
                .sum();
    }

    private static List<Polygon> inReadingOrder(List<Polygon> districts) {
        int perColumn = 4;
        List<Polygon> sorted = new ArrayList<>(districts);
        sorted.sort(
                Comparator.comparingDouble(district -> district.getCentroid().getX()));
        for (int i = 0; i + perColumn <= sorted.size(); i += perColumn) {
            sorted.subList(i, i + perColumn)
                    .sort(Comparator.comparingDouble(
                            district -> -district.getCentroid().getY()));
        }
        return sorted;
    }

    private static List<Hazard> hazards(Shelter.Kind kind) {
        return switch (kind) {
            case TEMPORARY -> List.of(Hazard.EARTHQUAKE);
            case WIDE_AREA -> List.of(Hazard.EARTHQUAKE, Hazard.FIRE);
            case SHELTER -> List.of(Hazard.EARTHQUAKE, Hazard.FLOOD, Hazard.INLAND_FLOOD);
        };
    }

    private Position position(Coordinate metres) {
        Position exact = projection.toDegrees(metres.x, metres.y);
        return new Position(Math.rint(exact.lon() * 1e7) / 1e7, Math.rint(exact.lat() * 1e7) / 1e7);
    }

    private static byte[] csv(List<String> header, List<List<@Nullable Object>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput.write(bytes, header, rows);
        return bytes.toByteArray();
    }
}
