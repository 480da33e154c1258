package org.hinan.standalone.sample;

import java.util.List;
import java.util.Random;
import org.hinan.network.geo.LocalProjection;
import org.hinan.network.geo.Position;

/**
 * A fictional Japanese town, as the files that a real one would bring. The same seed gives the same bytes.
 *
 * @param damage sites to report as closures; with all of them closed, everyone can still walk everywhere
 */
public record SampleTown(
        String name,
        byte[] osmXml,
        byte[] sheltersCsv,
        byte[] districtsGeoJson,
        byte[] peopleCsv,
        List<Damage> damage) {

    public static final long DEFAULT_SEED = 1;

    private static final String NAME = "Minato-Sakura (fictional sample town)";

    /** The south-west corner lies in open sea, so that no real town is implied. */
    private static final Position ORIGIN = new Position(140.6, 34.2);

    /**
     * A damaged road.
     *
     * @param position the middle of a drivable link
     * @param effect {@code closed} or {@code one-lane}
     */
    public record Damage(Position position, String effect, double repairDays, String reason) {}

    public static SampleTown generate(long seed) {
        Random random = new Random(seed);
        LocalProjection projection = new LocalProjection(ORIGIN);
        Terrain terrain = new Terrain(random);
        StreetPlan plan = new StreetPlan();
        MainRoads mainRoads = new MainRoads(terrain, plan);
        List<Site> sites = new Subdivision(terrain, plan, random).divide(mainRoads.blocks());
        List<Street> streets = mainRoads.withBridges();
        List<House> houses = new Frontages(terrain, streets, sites, random).build();
        Census census = new Census(mainRoads.districts(), houses, projection, random);
        return new SampleTown(
                NAME,
                new OsmDocument(projection).write(terrain, streets, sites, houses),
                census.sheltersCsv(sites),
                census.districtsGeoJson(),
                census.peopleCsv(),
                new DamageSites(streets, projection).choose());
    }
}
