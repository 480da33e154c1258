package org.hinan.network.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hinan.network.testing.DrawnTown.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.testing.DrawnTown;
import org.hinan.network.town.Direction;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionsTest {

    private static final Set<Mode> ON_FOOT = Set.of(Mode.WALK, Mode.WHEELCHAIR);
    private static final Road PATH = DrawnTown.road("footway", Level.STREET, ON_FOOT, Set.of(), Direction.BOTH);
    private static final Road STEPS = DrawnTown.road("steps", Level.STREET, ON_FOOT, Set.of(), Direction.BOTH);
    private static final Road AVENUE = DrawnTown.named("港通り", "Harbour Avenue");

    /** The walk through some nodes, along links that are drawn in that direction. */
    private static Itinerary through(StreetNetwork network, String nodes) {
        List<Piece> pieces = new ArrayList<>();
        for (int index = 1; index < nodes.length(); index++) {
            pieces.add(network.whole(
                    network.findLink(nodes.substring(index - 1, index + 1)).orElseThrow(), true));
        }
        return DrawnTown.walkers(network)
                .itinerary(Origin.at(new Spot(pieces.get(0).link(), 0)), pieces);
    }

    private static List<Step> steps(DrawnTown town, String nodes, Language language) {
        StreetNetwork network = town.build();
        List<Step> steps = new Directions(network, language).along(through(network, nodes), null);
        return steps.subList(0, steps.size() - 1);
    }

    private static List<String> told(DrawnTown town, String nodes, Language language) {
        return steps(town, nodes, language).stream().map(Step::instruction).toList();
    }

    /** A street east from A to B, and from B an arm of 100 m at each angle clockwise from straight on, to 0, 1 and so on. */
    private static DrawnTown fan(List<Double> degrees) {
        DrawnTown town = new DrawnTown().node('A', -100, 0).node('B', 0, 0).streets("AB");
        for (int arm = 0; arm < degrees.size(); arm++) {
            double angle = Math.toRadians(degrees.get(arm));
            town.node((char) ('0' + arm), 100 * Math.cos(angle), -100 * Math.sin(angle))
                    .streets("B" + arm);
        }
        return town;
    }

    @ParameterizedTest
    @CsvSource({
        "-14 14, Keep left, 分かれ道を左へ進み",
        "14 -14, Keep right, 分かれ道を右へ進み",
        "0 25, Keep left, 分かれ道を左へ進み",
        "0 -30 30, Take the middle way, 分かれ道の真ん中を進み",
        "10 40 -35, Take the middle way, 分かれ道の真ん中を進み",
        "45 0, Bear right, 斜め右へ曲がり",
        "45 80, Take the gentler right turn, 右の奥側の道へ曲がり",
        "-120 -70 0, Take the sharper left turn, 左の手前側の道へ曲がり"
    })
    void saysWhichArmOfAForkToTake(String arms, String english, String japanese) {
        DrawnTown town = fan(Stream.of(arms.split(" ")).map(Double::valueOf).toList());

        assertThat(told(town, "AB0", Language.ENGLISH)).last().isEqualTo(english + " and follow the street for 100 m.");
        assertThat(told(town, "AB0", Language.JAPANESE)).last().isEqualTo(japanese + "、道路を100m進みます。");
    }

    @Test
    void atRandomJunctionsNoTwoWaysAreToldAlike() {
        Random random = new Random(3);
        for (int draw = 0; draw < 2000; draw++) {
            List<Double> arms = random.doubles(2 + draw % 2, -155, 155).boxed().toList();
            DrawnTown town = fan(arms);
            List<String> words = new ArrayList<>();
            for (int arm = 0; arm < arms.size(); arm++) {
                words.add(told(town, "AB" + arm, Language.ENGLISH).toString());
            }
            assertThat(words).as("arms at %s", arms).doesNotHaveDuplicates();
        }
    }

    @Test
    void saysNothingAtASideStreet() {
        assertThat(told(fan(List.of(5.0, 90.0, -80.0)), "AB0", Language.ENGLISH))
                .containsExactly("Head east and follow the street for 200 m.");
    }

    //          Q
    //        C-X-D
    //  A-----B | E-----F     the pavement steps aside to cross a lane
    //  M-------N-------O     the avenue
    @Test
    void aPavementIsNamedAfterItsStreetAndItsJogsAreNotTurns() {
        DrawnTown town = new DrawnTown()
                .node('M', 0, 0)
                .node('N', 100, 0)
                .node('O', 200, 0)
                .node('Q', 100, 100)
                .node('A', 0, 10)
                .node('B', 92, 10)
                .node('C', 92, 15)
                .node('X', 100, 15)
                .node('D', 108, 15)
                .node('E', 108, 10)
                .node('F', 200, 10)
                .links("MN NO", AVENUE)
                .links("NX XQ", DrawnTown.named("Lane", "Lane"))
                .links("AB BC DE EF", PATH)
                .links("CX XD", PATH.with(Set.of(Trait.CROSSING)));

        assertThat(steps(town, "ABCXDEF", Language.ENGLISH))
                .extracting(Step::instruction, Step::name, Step::bearing, Step::flags)
                .containsExactly(tuple(
                        "Head east and follow the pavement of Harbour Avenue for 210 m.",
                        "Harbour Avenue",
                        90,
                        List.of(Step.Flag.CROSSING)));
        assertThat(told(town, "ABCXDEF", Language.JAPANESE)).containsExactly("東へ向かい、港通りの歩道を210m進みます。");
    }

    @Test
    void aPathThatLeadsAwayFromAStreetOrOnFromItsEndIsNotItsPavement() {
        DrawnTown town = new DrawnTown()
                .node('M', 0, 0)
                .node('N', 100, 0)
                .node('P', 100, 14)
                .node('Q', 114, 0)
                .links("MN", AVENUE)
                .links("NP NQ", PATH);

        assertThat(steps(town, "NP", Language.ENGLISH).get(0).name()).isNull();
        assertThat(steps(town, "NQ", Language.ENGLISH).get(0).name()).isNull();
    }

    //      E
    //      |
    //      C-------D
    //  A---B---G
    private static DrawnTown staggered(Road between) {
        return new DrawnTown()
                .node('A', -100, 0)
                .node('B', 0, 0)
                .node('G', 50, 0)
                .node('C', 0, 6)
                .node('E', 0, 80)
                .node('D', 80, 6)
                .streets("AB BG CE")
                .links("BC", between)
                .links("CD", AVENUE);
    }

    @Test
    void aTinyStepIsToldWithTheNextAndItsStepsAreStillMentioned() {
        assertThat(steps(staggered(STEPS), "ABCD", Language.ENGLISH))
                .extracting(Step::turn, Step::instruction, Step::length, Step::bearing, Step::flags)
                .last()
                .isEqualTo(tuple(
                        Step.Turn.LEFT,
                        "Turn left, then after 6 m turn right and follow Harbour Avenue for 80 m. There are steps on the way.",
                        86.0,
                        0,
                        List.of(Step.Flag.STEPS)));
        assertThat(told(staggered(PATH), "ABCD", Language.JAPANESE)).last().isEqualTo("左へ曲がり、6m先で右へ曲がり、港通りを80m進みます。");
    }

    @Test
    void aTurnIsToldByTheCrossroadsOrElseThePlaceOnItsCorner() {
        DrawnTown town = fan(List.of(90.0, 0.0))
                .landmark(
                        Landmark.Kind.POINT_OF_INTEREST, "Far Shop", at(40, 40).toPoint())
                .landmark(Landmark.Kind.POINT_OF_INTEREST, "Post Office", at(8, 8).toPoint());

        assertThat(steps(town, "AB0", Language.ENGLISH))
                .extracting(Step::instruction, Step::landmark)
                .last()
                .isEqualTo(tuple("Turn right at Post Office and follow the street for 100 m.", "Post Office"));
        town.landmark(Landmark.Kind.JUNCTION, "港町", at(15, 0).toPoint());
        assertThat(told(town, "AB0", Language.JAPANESE)).last().isEqualTo("港町交差点のところで右へ曲がり、道路を100m進みます。");
    }

    @Test
    void aLongFlightAndAParkEachGetAStep() {
        DrawnTown town = new DrawnTown()
                .node('A', 0, 0)
                .node('B', 0, -50)
                .node('C', 0, -80)
                .node('D', 0, -200)
                .streets("AB")
                .links("BC", STEPS)
                .links("CD", PATH)
                .landmark(Landmark.Kind.PARK, "South Park", DrawnTown.box(-300, -400, 300, -90));

        assertThat(told(town, "ABCD", Language.ENGLISH))
                .containsExactly(
                        "Head south and follow the street for 50 m.",
                        "Go straight on and follow the steps for 30 m.",
                        "Go straight on and follow the path through South Park for 120 m.");
    }

    @Test
    void theLastStepFacesAShelterThatTheRoadsStopShortOf() {
        StreetNetwork network = fan(List.of(0.0)).build();
        List<Step> steps = new Directions(network, Language.ENGLISH)
                .toShelter(through(network, "AB0").thenOffRoad(120), DrawnTown.shelter("s", 100, -120, 1));

        assertThat(steps)
                .extracting(Step::instruction, Step::length, Step::bearing, Step::flags)
                .last()
                .isEqualTo(tuple(
                        "The mapped way ends here. Shelter s is 120 m further, to the south.",
                        120.0,
                        180,
                        List.of(Step.Flag.OFF_ROAD)));
    }
}
