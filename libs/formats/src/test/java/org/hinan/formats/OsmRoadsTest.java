package org.hinan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hinan.network.task.BadInputException;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Level;
import org.hinan.network.town.Link;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmRoadsTest {

    private static final String STREET = "highway=residential";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "highway=trunk, WALK WHEELCHAIR DRIVE, ''",
        "highway=trunk|foot=no, DRIVE, ''",
        "highway=trunk|motorroad=yes, DRIVE, ''",
        "highway=motorway|access=yes, DRIVE, ''",
        "highway=footway|access=yes, WALK WHEELCHAIR, ''",
        "highway=pedestrian|emergency=yes, WALK WHEELCHAIR DRIVE, ''",
        "highway=residential|access=no|foot=yes, WALK WHEELCHAIR, ''",
        "highway=residential|vehicle=no|motor_vehicle=yes, WALK WHEELCHAIR DRIVE, ''",
        "highway=service|access=no|motor_vehicle=no|emergency=designated, DRIVE, ''",
        "highway=service|access=emergency, DRIVE, ''",
        "highway=service|access=private, WALK WHEELCHAIR DRIVE, WALK WHEELCHAIR DRIVE",
        "highway=service|access=private|foot=yes, WALK WHEELCHAIR DRIVE, DRIVE",
        "highway=footway|access=private, WALK WHEELCHAIR, WALK WHEELCHAIR",
        "highway=footway|wheelchair=no, WALK, ''",
        "highway=path|sac_scale=mountain_hiking, WALK, ''",
        "highway=steps|foot=yes|emergency=yes, WALK, ''",
        "highway=steps|ramp=yes, WALK WHEELCHAIR, ''",
        "highway=steps|ramp:wheelchair=yes, WALK WHEELCHAIR, ''",
        "highway=steps|ramp=yes|ramp:bicycle=yes, WALK, ''",
        "highway=steps|conveying=yes|wheelchair=yes, WALK, ''",
        "highway=track|smoothness=impassable, WALK, ''",
        "highway=steps|ramp=separate, WALK, ''",
        "highway=path|ford=stepping_stones, WALK, ''",
        "highway=path|surface=sand, WALK, ''",
        "highway=path|surface=sand|wheelchair=yes, WALK WHEELCHAIR, ''",
        "highway=path|smoothness=horrible, WALK, ''",
        "highway=footway|incline=-30%, WALK, ''",
        "highway=footway|incline=15°, WALK, ''",
        "highway=footway|incline=up, WALK WHEELCHAIR, ''",
        "highway=footway|width=0.4, WALK, ''",
        "highway=footway|width=90 cm, WALK WHEELCHAIR, ''",
        "highway=footway|step_count=3, WALK, ''",
        "highway=footway|footway=crossing|kerb=raised, WALK, ''"
    })
    void theMostSpecificTagDecidesWhoMayPass(String tags, String modes, String privateModes) {
        Road road = road(tags);
        assertThat(words(road.modes())).isEqualTo(modes);
        assertThat(words(road.privateModes())).isEqualTo(privateModes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=construction|foot=yes",
                "highway=proposed",
                "highway=residential|bridge=collapsed",
                "highway=footway|bridge=yes|collapsed=yes",
                "highway=primary|bridge=yes|damage=destroyed",
                "highway=track|impassable=yes",
                "highway=track|status=impassable|foot=yes",
                "highway=service|barrier=debris",
                "man_made=pier|access=no",
                "highway=raceway",
                "highway=service|access=no",
                "highway=path|sac_scale=alpine_hiking"
            })
    void leavesOutAndCountsWhatNobodyCanUse(String tags) {
        Extract extract =
                new Drawing("A-B-C").way(1, "AB", STREET).way(2, "BC", tags).read(folder);
        assertThat(extract.links()).extracting(Drawing::ends).containsExactly("AB");
        assertThat(extract.report().warnings()).anyMatch(warning -> warning.endsWith(": 1 (first: way 2)."));
    }

    @ParameterizedTest
    @CsvSource({
        "oneway=yes, BOTH, FORWARD",
        "oneway=-1, BOTH, BACKWARD",
        "oneway:foot=yes, FORWARD, BOTH",
        "oneway=yes|oneway:foot=-1, BACKWARD, FORWARD",
        "junction=roundabout, BOTH, FORWARD",
        "junction=roundabout|oneway=no, BOTH, BOTH"
    })
    void walkersObeyOnlyTheirOwnOneway(String tags, Direction walk, Direction drive) {
        assertThat(road(STREET + "|" + tags))
                .extracting(Road::walkDirection, Road::driveDirection)
                .containsExactly(walk, drive);
    }

    @ParameterizedTest
    @CsvSource({
        "highway=steps|conveying=forward, FORWARD",
        "highway=footway|conveying=backward, BACKWARD",
        "highway=steps|conveying=reversible, BOTH",
        "highway=steps|oneway=yes, FORWARD",
        "highway=steps|oneway=yes|oneway:foot=no, BOTH",
        "highway=path|oneway=yes, BOTH"
    })
    void escalatorsAndOnewayStepsBindWalkers(String tags, Direction walk) {
        assertThat(road(tags).walkDirection()).isEqualTo(walk);
    }

    @ParameterizedTest
    @CsvSource({"tunnel=yes, TUNNEL", "tunnel=building_passage, STREET", "bridge=viaduct, BRIDGE", "bridge=no, STREET"})
    void readsTheLevel(String tags, Level level) {
        assertThat(road(STREET + "|" + tags).level()).isEqualTo(level);
    }

    @Test
    void readsMeasuresAsMappersWriteThem() {
        assertThat(road(STREET + "|width=3,5").widthMetres()).isEqualTo(3.5);
        assertThat(road(STREET + "|width=4;2.5 m").widthMetres()).isEqualTo(2.5);
        assertThat(road(STREET + "|width=10'6\"").widthMetres()).isCloseTo(3.2, within(0.001));
        assertThat(road(STREET + "|width=narrow").widthMetres()).isNull();
        assertThat(road(STREET + "|width=-3").widthMetres()).isNull();
        assertThat(road(STREET + "|maxspeed=30 mph").speedKmh()).isCloseTo(48.28, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=wall, WALK WHEELCHAIR DRIVE",
        "barrier=fence, WALK WHEELCHAIR DRIVE",
        "barrier=gate|locked=yes, WALK WHEELCHAIR DRIVE",
        "barrier=gate|locked=yes|foot=yes, WALK WHEELCHAIR DRIVE",
        "barrier=gate|locked=yes|emergency=yes, WALK WHEELCHAIR",
        "barrier=shutter, WALK WHEELCHAIR DRIVE",
        "barrier=shutter|foot=yes, DRIVE",
        "highway=elevator|wheelchair=yes|foot=yes, WALK WHEELCHAIR DRIVE",
        "barrier=chain, DRIVE",
        "kerb=raised, WHEELCHAIR",
        "barrier=gate|access=private, WALK WHEELCHAIR DRIVE",
        "barrier=gate|access=no|foot=yes, DRIVE",
        "barrier=lift_gate|locked=yes, DRIVE",
        "barrier=bollard, DRIVE",
        "barrier=stile|foot=yes, WHEELCHAIR DRIVE",
        "barrier=turnstile, WHEELCHAIR DRIVE",
        "barrier=kerb|kerb=raised, WHEELCHAIR",
        "barrier=kerb|kerb:height=0.2, WHEELCHAIR",
        "barrier=kerb|height=12 cm, WHEELCHAIR",
        "barrier=cycle_barrier|maxwidth:physical=0.6, WHEELCHAIR DRIVE",
        "barrier=debris, WALK WHEELCHAIR DRIVE",
        "barrier=debris|foot=yes, WHEELCHAIR DRIVE",
        "impassable=yes, WALK WHEELCHAIR DRIVE",
        "access=no, WALK WHEELCHAIR DRIVE",
        "foot=no, WALK WHEELCHAIR",
        "wheelchair=no, WHEELCHAIR"
    })
    void aBarrierCutsTheLinkAndSaysWhomItStops(String tags, String stopped) {
        List<Link> links = new Drawing("A-B-C")
                .node('B', tags)
                .way(1, "ABC", STREET)
                .read(folder)
                .links();
        assertThat(links)
                .extracting(Drawing::ends, link -> words(link.stoppedAtFrom()), link -> words(link.stoppedAtTo()))
                .containsExactly(tuple("AB", "", stopped), tuple("BC", stopped, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate, highway=residential",
        "barrier=bollard|emergency=yes, highway=residential",
        "barrier=bollard|width=0.2, highway=footway",
        "barrier=wall|access=yes, highway=footway",
        "barrier=kerb|kerb:height=2 cm, highway=footway",
        "highway=bus_stop|wheelchair=no, highway=residential",
        "shop=kiosk|wheelchair=no|opening_hours=08:00-20:00, highway=footway",
        "barrier=gate|opening_hours=24/7, highway=footway",
        "barrier=gate|foot=yes|access:conditional=no @ (22:00-06:00), highway=footway",
        "highway=crossing|foot=no, highway=residential",
        "highway=crossing|kerb=raised, highway=residential",
        "barrier=gate|access=private, highway=service|access=private"
    })
    void aBarrierThatStopsNobodyLeavesTheLinkWhole(String barrier, String way) {
        assertThat(ends(new Drawing("A-B-C").node('B', barrier).way(1, "ABC", way)))
                .containsExactly("AC");
    }

    @Test
    void theKerbOfACrossingStopsThoseWhoCrossAndNotThoseOnTheStreet() {
        Drawing town = new Drawing("""
                  D
                A-B-C
                """)
                .node('B', "highway=crossing|kerb=raised")
                .way(1, "ABC", STREET)
                .way(2, "DB", "highway=footway");
        assertThat(town.read(folder).links())
                .extracting(Drawing::ends, link -> words(link.stoppedAtTo()))
                .containsExactly(tuple("AB", ""), tuple("BC", ""), tuple("DB", "WHEELCHAIR"));
    }

    @ParameterizedTest
    @CsvSource({
        "highway=path|ford=yes, FORD",
        "highway=path|tidal=yes, TIDAL",
        "highway=corridor, INDOOR",
        "highway=footway|indoor=yes, INDOOR",
        "highway=steps|conveying=backward, ESCALATOR",
        "highway=trunk|foot=use_sidepath, CARRIAGEWAY",
        "highway=track|smoothness=impassable, BROKEN",
        "highway=residential|incline=-12%, STEEP",
        "highway=path|surface=gravel, ROUGH",
        "highway=footway|opening_hours=06:00-18:00, HOURS",
        "highway=footway|access:conditional=no @ (sunset-sunrise), HOURS",
        "highway=footway|footway=sidewalk, SIDEWALK",
        "highway=footway|footway=crossing, CROSSING"
    })
    void readsTraits(String tags, Trait trait) {
        Drawing town = new Drawing("A-B-C").way(1, "AB", tags).way(2, "BC", STREET);
        assertThat(town.read(folder).links())
                .extracting(link -> link.road().traits())
                .containsExactly(Set.of(trait), Set.of());
    }

    @ParameterizedTest
    @CsvSource({
        "ford=yes, FORD",
        "highway=ford, FORD",
        "barrier=gate|foot=yes|foot:conditional=no @ (18:00-06:00), HOURS",
        "barrier=gate|locked:conditional=yes @ (18:00-06:00), HOURS",
        "entrance=yes|opening_hours=09:00-17:00, HOURS"
    })
    void aTraitOfANodeBecomesAShortLink(String tags, Trait trait) {
        Drawing town = new Drawing("A-B-C").node('B', tags).way(1, "ABC", "highway=path");
        assertThat(town.read(folder).links())
                .extracting(Link::from, Link::to, link -> link.road().traits())
                .containsExactly(
                        tuple("65", "66:65", Set.of()),
                        tuple("66:65", "66:67", Set.of(trait)),
                        tuple("66:67", "67", Set.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "railway=platform, platform, STREET",
        "public_transport=platform|layer=-2, platform, TUNNEL",
        "man_made=pier, pier, STREET",
        "man_made=breakwater|foot=yes, pier, STREET",
        "highway=corridor|level=-1, corridor, TUNNEL"
    })
    void keepsPlatformsPiersAndCorridorsThatJoinARoad(String tags, String roadClass, Level level) {
        Extract extract = new Drawing("A-B-C-D E-F")
                .way(1, "CD", tags)
                .way(2, "BC", tags)
                .way(3, "AB", STREET)
                .way(4, "EF", tags)
                .read(folder);
        assertThat(extract.links())
                .extracting(
                        Drawing::ends,
                        link -> link.road().roadClass(),
                        link -> link.road().level())
                .containsExactly(tuple("BD", roadClass, level), tuple("AB", "residential", Level.STREET));
        assertThat(extract.report().warnings()).anyMatch(warning -> warning.endsWith("no road: 1 (first: way 4)."));
    }

    @Test
    void cutsAtJunctionsAndJoinsEqualRoadsBetween() {
        Drawing town = new Drawing("""
                A-B-C-D-E-F
                  |
                  G
                """)
                .way(9, "BG", STREET)
                .way(3, "EF", STREET + "|name=Other")
                .way(2, "EDC", STREET)
                .way(1, "ABC", STREET);
        assertThat(town.read(folder).links())
                .extracting(Link::id, Drawing::ends, link -> link.line().getNumPoints())
                .containsExactly(
                        tuple("1-0", "AB", 2), tuple("1-1", "BE", 4), tuple("3-0", "EF", 2), tuple("9-0", "BG", 2));
    }

    @Test
    void joinsOnewaysOnlyWhenTheyRunTheSameWay() {
        String oneway = STREET + "|oneway=yes";
        assertThat(ends(new Drawing("A>B<C").way(1, "AB", oneway).way(2, "CB", oneway)))
                .containsExactly("AB", "CB");
        assertThat(ends(new Drawing("A>B>C").way(1, "BC", oneway).way(2, "BA", STREET + "|oneway=-1")))
                .containsExactly("AC");
    }

    @Test
    void neverJoinsAcrossMissingNodes() {
        Extract extract = new Drawing("A-B C-D E")
                .way(1, "ABxCDDyE", STREET)
                .way(2, "xE", STREET)
                .read(folder);
        assertThat(extract.links())
                .extracting(Link::id, Drawing::ends)
                .containsExactly(tuple("1-0", "AB"), tuple("1-1", "CD"));
        assertThat(extract.report().warnings())
                .anyMatch(warning -> warning.matches("Roads kept only in part.*: 1 .*way 1.*"))
                .anyMatch(warning -> warning.matches("Roads left out.*: 1 .*way 2.*"));
    }

    @Test
    void aSquareIsWalkableRoundItsEdge() {
        String picture = """
                A-B---C
                  |   |
                  E---D
                """;
        Drawing closedWay = new Drawing(picture).way(1, "AB", STREET).way(2, "CDEBC", "highway=pedestrian|area=yes");
        Drawing relation = new Drawing(picture)
                .way(1, "AB", STREET)
                .way(2, "BCD", "")
                .way(3, "BED", "")
                .multipolygon(1, "highway=pedestrian", 2, 3);
        for (Drawing town : List.of(closedWay, relation)) {
            assertThat(town.read(folder).links())
                    .extracting(
                            Drawing::ends,
                            link -> link.line().getNumPoints(),
                            link -> link.road().allows(Mode.WALK))
                    .containsExactly(tuple("AB", 2, true), tuple("BB", 5, true));
        }
    }

    @Test
    void aSquaresEdgeAlongAStreetIsNoSecondLink() {
        Drawing town =
                new Drawing("""
                A-B-C-D
                  |/
                  E
                """).way(1, "BCEB", "highway=pedestrian|area=yes").way(2, "ABCD", STREET);
        assertThat(town.read(folder).links())
                .extracting(Link::id)
                .containsExactlyInAnyOrder("2-0", "2-1", "2-2", "1-1");
    }

    @Test
    void anExtractWithoutRoadsIsRefused() {
        assertThatThrownBy(() -> new Drawing("A-B").way(1, "AB", "railway=rail").read(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no roads");
    }

    private Road road(String tags) {
        return new Drawing("A-B").way(1, "AB", tags).read(folder).links().get(0).road();
    }

    private List<String> ends(Drawing town) {
        return town.read(folder).links().stream().map(Drawing::ends).toList();
    }

    private static String words(Set<Mode> modes) {
        return modes.stream().sorted().map(Mode::name).collect(Collectors.joining(" "));
    }
}
