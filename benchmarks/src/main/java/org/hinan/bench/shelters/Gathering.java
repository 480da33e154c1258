package org.hinan.bench.shelters;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hinan.bench.harness.Lab;
import org.hinan.bench.harness.Town;
import org.hinan.formats.ReadOptions;
import org.hinan.formats.TownFiles;
import org.hinan.network.geo.Position;
import org.hinan.network.geo.Wgs84;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.crowd.Crowd;
import org.hinan.shelter.crowd.Ground;
import org.hinan.shelter.seating.SeatingProblem;
import org.hinan.shelter.walking.PartyWalks;
import org.locationtech.jts.geom.Coordinate;

/** A crowd and its shelters on a real town. */
record Gathering(String name, WalkGraph streets, List<Shelter> shelters, List<Party> parties) {
    private static final int SHELTERS = 16;
    private static final double PLACES_PER_PERSON = 7 / 6.0;
    private static final double HOT_SPOT_METRES = 250;
    private static final double RADIUS_METRES = 1800;

    static Gathering festival(Lab lab) {
        return new Gathering(
                "festival",
                lab.town(Town.Source.PORTO).streets(RiskModel.COUNT),
                TownFiles.shelters(lab.file("cases/festival/shelters.csv"), ReadOptions.NONE, Progress.NONE)
                        .items(),
                TownFiles.people(lab.file("cases/festival/people.csv"), ReadOptions.NONE, Progress.NONE)
                        .items());
    }

    /** Parties of one to three around a town's middle: a third in each of two hot spots, and a third spread out. */
    static Gathering drawn(Town town, int count, long seed) {
        WalkGraph streets = town.streets(RiskModel.COUNT);
        StreetNetwork network = town.network();
        Position middle = Position.of(network.bounds().centre());
        List<Position> places = IntStream.range(0, network.linkCount())
                .filter(link -> streets.base().usable(link)
                        && !streets.base().isStub(streets.base().component(link)))
                .mapToObj(link -> network.positionOf(new Spot(link, network.length(link) / 2)))
                .filter(place -> Wgs84.roughMetres(place, middle) <= RADIUS_METRES)
                .toList();
        Random random = new Random(seed);
        Supplier<Position> anywhere = () -> places.get(random.nextInt(places.size()));
        List<Position> hotSpots = List.of(anywhere.get(), anywhere.get());
        List<Party> parties = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            boolean spreadOut = index % 3 == 2;
            Coordinate centre = network.projection()
                    .toMetres((spreadOut ? anywhere.get() : hotSpots.get(index % 3)).toPoint())
                    .getCoordinate();
            double scatter = spreadOut ? 20 : HOT_SPOT_METRES;
            Position position = network.projection()
                    .toDegrees(centre.x + scatter * random.nextGaussian(), centre.y + scatter * random.nextGaussian());
            parties.add(new Party("p" + index, position, 1 + random.nextInt(3), random.nextDouble(1, 1.5), List.of()));
        }
        int capacity = (int) (parties.stream().mapToInt(Party::size).sum() * PLACES_PER_PERSON / SHELTERS);
        List<Shelter> shelters = IntStream.range(0, SHELTERS)
                .mapToObj(index -> new Shelter(
                        "s" + index,
                        "s" + index,
                        anywhere.get(),
                        null,
                        capacity,
                        Shelter.Kind.SHELTER,
                        Shelter.Status.OPEN,
                        null,
                        List.of()))
                .toList();
        return new Gathering(town.name() + ", drawn", streets, shelters, parties);
    }

    /** The crowd on the streets, with its times on empty ones. */
    record Placed(Crowd crowd, SeatingProblem table) {}

    Placed place() {
        ShelterEntrances entrances = new ShelterEntrances(streets.base(), shelters);
        PartyWalks walks = new PartyWalks(streets, entrances, parties, 0, Progress.NONE);
        Crowd crowd =
                Crowd.of(new Ground(streets, Defaults.STANDARD, entrances.destinations()), parties, walks::origins);
        int[] capacities = entrances.shelters().stream()
                .mapToInt(shelter -> requireNonNull(shelter.capacity()))
                .toArray();
        return new Placed(crowd, new SeatingProblem(walks.table(false, Progress.NONE), crowd.sizes(), capacities));
    }
}
