package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.List;
import org.hinan.network.geo.Polyline;
import org.hinan.network.geo.Position;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Turns an itinerary into steps. A new step starts at each turn, and wherever the street or its kind changes. */
public final class Directions {

    /** A heading is taken over this much of a link, so that a kink at a junction is not called a turn. */
    private static final double HEADING_METRES = 8;

    private static final double SLIGHT_DEGREES = 25;
    private static final double TURN_DEGREES = 55;
    private static final double BACK_DEGREES = 160;

    /** A shelter nearer than this to its road is in plain sight of it. */
    private static final double IN_SIGHT_METRES = 30;

    private static final List<String> COMPASS_ENGLISH =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
    private static final List<String> COMPASS_JAPANESE = List.of("北", "北東", "東", "南東", "南", "南西", "西", "北西");

    private final StreetNetwork network;
    private final Language language;

    public Directions(StreetNetwork network, Language language) {
        this.network = network;
        this.language = language;
    }

    /** The steps of a walk, the last of which announces the arrival, at a place by name if one is given. */
    public List<Step> along(Itinerary itinerary, @Nullable String place) {
        List<Step> steps = new ArrayList<>();
        List<Piece> pieces = itinerary.pieces();
        Step.Turn turn = Step.Turn.DEPART;
        int first = 0;
        double metres = 0;
        for (int index = 0; index < pieces.size() && itinerary.length() > itinerary.offRoad(); index++) {
            metres += pieces.get(index).length();
            boolean last = index == pieces.size() - 1;
            Step.Turn next = last ? Step.Turn.ARRIVE : turnBetween(pieces.get(index), pieces.get(index + 1));
            if (next != Step.Turn.STRAIGHT || !wayOf(pieces.get(index)).equals(wayOf(pieces.get(index + 1)))) {
                steps.add(step(turn, pieces.get(first), metres));
                turn = next;
                first = index + 1;
                metres = 0;
            }
        }
        String arrival = place == null
                ? language.pick("Arrive at your destination.", "目的地に到着します。")
                : language.pick("Arrive at " + place + ".", place + "に到着します。");
        steps.add(arrival(itinerary, arrival, place));
        return steps;
    }

    /** As {@link #along}. Where the roads end short of the shelter, the last step says what is left to walk. */
    public List<Step> toShelter(Itinerary itinerary, Shelter shelter) {
        List<Step> steps = along(itinerary, shelter.name());
        if (itinerary.offRoad() >= IN_SIGHT_METRES) {
            int point = compassPoint(90
                    - Math.toDegrees(
                            Destination.gap(network, itinerary.end(), shelter).angle()));
            long metres = Math.round(itinerary.offRoad());
            String sentence = language.pick(
                    "The mapped way ends here. %s is %d m further, to the %s."
                            .formatted(shelter.name(), metres, COMPASS_ENGLISH.get(point)),
                    "地図にある道はここまでです。%sは%sへあと%dmです。".formatted(shelter.name(), COMPASS_JAPANESE.get(point), metres));
            steps.set(steps.size() - 1, arrival(itinerary, sentence, shelter.name()));
        }
        return steps;
    }

    private Step arrival(Itinerary itinerary, String sentence, @Nullable String place) {
        double metres = Math.round(itinerary.offRoad() * 10) / 10.0;
        return new Step(Step.Turn.ARRIVE, sentence, place, metres, network.positionOf(itinerary.end()));
    }

    private static int compassPoint(double degrees) {
        return Math.floorMod(Math.round(degrees / 45), COMPASS_ENGLISH.size());
    }

    private Step step(Step.Turn turn, Piece first, double metres) {
        long rounded = Math.max(1, Math.round(metres));
        String way = wayOf(first);
        String opening = opening(turn, first);
        // Every phone's answer has dozens of these, and a format string would be parsed for each.
        String sentence = language.pick(
                opening + " and follow " + way + " for " + rounded + " m.",
                opening + "、" + way + "を" + rounded + "m進みます。");
        Position start = network.positionOf(new Spot(first.link(), first.from()));
        return new Step(turn, sentence, nameOf(first), Math.round(metres * 10) / 10.0, start);
    }

    private String opening(Step.Turn turn, Piece first) {
        int point = compassPoint(heading(first, true));
        return switch (turn) {
            case DEPART -> language.pick("Head " + COMPASS_ENGLISH.get(point), COMPASS_JAPANESE.get(point) + "へ向かい");
            case STRAIGHT, ARRIVE -> language.pick("Go straight on", "直進して");
            case SLIGHT_LEFT -> language.pick("Bear left", "斜め左へ曲がり");
            case LEFT -> language.pick("Turn left", "左へ曲がり");
            case SLIGHT_RIGHT -> language.pick("Bear right", "斜め右へ曲がり");
            case RIGHT -> language.pick("Turn right", "右へ曲がり");
            case BACK -> language.pick("Turn back", "折り返して");
        };
    }

    private @Nullable String nameOf(Piece piece) {
        Road road = network.link(piece.link()).road();
        return language == Language.ENGLISH && road.englishName() != null ? road.englishName() : road.name();
    }

    /** What to call a way: steps are always called steps, since some walkers need the notice. */
    private String wayOf(Piece piece) {
        Road road = network.link(piece.link()).road();
        String name = nameOf(piece);
        if (road.roadClass().equals("steps")) {
            return language.pick("the steps", "階段");
        }
        if (name != null) {
            return name;
        }
        return switch (road.level()) {
            case BRIDGE -> language.pick("the bridge", "橋");
            case TUNNEL -> language.pick("the tunnel", "トンネル");
            case STREET ->
                road.allows(Mode.DRIVE) ? language.pick("the street", "道路") : language.pick("the path", "歩道");
        };
    }

    private Step.Turn turnBetween(Piece before, Piece after) {
        double clockwise = Math.IEEEremainder(heading(after, true) - heading(before, false), 360);
        double degrees = Math.abs(clockwise);
        if (degrees < SLIGHT_DEGREES) {
            return Step.Turn.STRAIGHT;
        }
        if (degrees < TURN_DEGREES) {
            return clockwise > 0 ? Step.Turn.SLIGHT_RIGHT : Step.Turn.SLIGHT_LEFT;
        }
        if (degrees < BACK_DEGREES) {
            return clockwise > 0 ? Step.Turn.RIGHT : Step.Turn.LEFT;
        }
        return Step.Turn.BACK;
    }

    /** Degrees clockwise from north, at the start or the end of a piece. */
    private double heading(Piece piece, boolean atStart) {
        double span = Math.min(HEADING_METRES, piece.length()) * (piece.forward() ? 1 : -1);
        Polyline shape = network.shape(piece.link());
        Coordinate from = shape.pointAt(atStart ? piece.from() : piece.to() - span);
        Coordinate to = shape.pointAt(atStart ? piece.from() + span : piece.to());
        return Math.toDegrees(Math.atan2(to.x - from.x, to.y - from.y));
    }
}
