package org.hinan.shelter.crowd;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hinan.network.scenario.Closure;
import org.hinan.network.scenario.Defaults;
import org.hinan.network.scenario.LinkRisk;
import org.hinan.network.scenario.RiskModel;
import org.hinan.network.street.Snapper;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.task.Progress;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Party;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.hinan.network.walk.ShelterEntrances;
import org.hinan.network.walk.WalkGraph;
import org.hinan.shelter.walking.Cohort;
import org.hinan.shelter.walking.PartyWalks;

/** Crowds on drawn and on random towns. */
public final class Crowds {
    private Crowds() {}

    public static Party party(double east, double north, int size, double speed) {
        return new Party("p", DrawnTown.at(east, north), size, speed, List.of());
    }

    public static Crowd on(WalkGraph streets, List<Shelter> shelters, List<Party> parties) {
        ShelterEntrances entrances = new ShelterEntrances(streets.base(), shelters);
        Snapper snapper = new Snapper(streets.base());
        return Crowd.of(
                new Ground(streets, Defaults.STANDARD, entrances.destinations()),
                parties,
                party -> entrances
                        .bestJoined(snapper.candidates(parties.get(party).position()))
                        .map(streets::origins)
                        .orElse(List.of()));
    }

    /** Five by five junctions about 60 m apart, with footways, gaps and a closure, and half the parties in one corner. */
    public static Crowd random(Random random, int shelters, int parties, int largestParty) {
        return random(random, shelters, parties, largestParty, false);
    }

    /** If it is {@code mixed}, the footways are steps, and it has wheelchairs, parties with needs and a welfare shelter. */
    public static Crowd random(Random random, int shelters, int parties, int largestParty, boolean mixed) {
        Road footway = DrawnTown.road(
                "footway", Level.STREET, mixed ? Set.of(Mode.WALK) : Set.of(Mode.values()), Set.of(), Direction.BOTH);
        DrawnTown town = new DrawnTown();
        for (int node = 0; node < 25; node++) {
            int row = node / 5;
            town.node((char) ('A' + node), node % 5 * 60 + random.nextDouble(20), row * 60 + random.nextDouble(20));
            for (int other : new int[] {node % 5 == 4 ? 25 : node + 1, node + 5}) {
                if (other < 25 && (node == 12 || random.nextDouble() < 0.85)) {
                    town.links(
                            "" + (char) ('A' + node) + (char) ('A' + other),
                            random.nextBoolean() ? footway : DrawnTown.STREET);
                }
            }
        }
        StreetNetwork network = town.build();
        Closure closure = DrawnTown.closure("c", network, "MN");
        List<Shelter> places = IntStream.range(0, shelters)
                .mapToObj(id -> DrawnTown.shelter("s" + id, random.nextDouble(260), random.nextDouble(260), 0))
                .toList();
        List<Party> people = IntStream.range(0, parties)
                .map(id -> id % 2 == 0 ? 260 : 90)
                .mapToObj(span -> party(
                        random.nextDouble(span),
                        random.nextDouble(span),
                        1 + random.nextInt(largestParty),
                        0.7 + random.nextDouble(0.8)))
                .toList();
        WalkGraph streets = DrawnTown.walkers(network, closure);
        return mixed ? mixed(streets, places, people) : on(streets, places, people);
    }

    private static Crowd mixed(WalkGraph onFoot, List<Shelter> places, List<Party> people) {
        List<Shelter> shelters = places.stream()
                .map(place -> new Shelter(
                        place.id(),
                        place.name(),
                        place.position(),
                        null,
                        0,
                        place.kind(),
                        place.status(),
                        null,
                        List.of(),
                        place.id().equals("s1"),
                        null,
                        null))
                .toList();
        List<Party> parties = IntStream.range(0, people.size())
                .mapToObj(index -> new Party(
                        "p",
                        people.get(index).position(),
                        people.get(index).size(),
                        people.get(index).speed(),
                        List.of(),
                        Mobility.values()[index % 3],
                        index % 5 == 0))
                .toList();
        StreetNetwork network = onFoot.network();
        List<Cohort> cohorts = Cohort.of(
                parties,
                shelters,
                mode -> new WalkGraph(
                        network.graph(mode),
                        Collections.nCopies(network.linkCount(), LinkRisk.none(RiskModel.COUNT)),
                        onFoot.closures()),
                mode -> new ShelterEntrances(network.graph(mode), shelters));
        return Crowd.of(new PartyWalks(cohorts, shelters, parties, 0, Progress.NONE), Defaults.STANDARD, parties);
    }
}
