package org.hinan.network.walk;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hinan.network.street.Piece;
import org.hinan.network.street.Signposts;
import org.hinan.network.street.Spot;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Road;
import org.hinan.network.town.Shelter;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** Turns an itinerary into steps. {@link Outline} says where each begins, and this class words them. */
public final class Directions {

    /** A shelter nearer than this to its road is in plain sight of it. */
    private static final double IN_SIGHT_METRES = 30;

    /** One nearer than this lies in no clear direction from it. */
    private static final double AT_THE_DOOR_METRES = 1;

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
        if (pieces.size() > 1 || pieces.get(0).length() > 0) {
            Outline outline = new Outline(network, pieces, language);
            String last = null;
            for (Outline.Part part : outline.parts()) {
                String landmark = landmarkAt(part.manoeuvres().get(0), pieces.get(part.first()));
                // A place that is in sight of two corners in a row tells only the first.
                steps.add(step(pieces, outline, part, Objects.equals(landmark, last) ? null : landmark));
                last = landmark;
            }
        }
        String arrival = place == null
                ? language.pick("Arrive at your destination.", "目的地に到着します。")
                : language.pick("Arrive at " + place + ".", place + "に到着します。");
        double heading = steps.isEmpty() ? 0 : network.signposts().lastHeading(pieces.get(pieces.size() - 1));
        steps.add(arrival(itinerary, arrival, place, heading));
        return steps;
    }

    /** As {@link #along}. The last step faces the shelter, and where the roads end short of it, says what is left to walk. */
    public List<Step> toShelter(Itinerary itinerary, Shelter shelter) {
        List<Step> steps = along(itinerary, shelter.name());
        if (itinerary.offRoad() < AT_THE_DOOR_METRES) {
            return steps;
        }
        LineSegment gap = Destination.gap(network, itinerary.end(), shelter);
        double heading = Signposts.bearing(gap.p0, gap.p1);
        String sentence = steps.get(steps.size() - 1).instruction();
        if (itinerary.offRoad() >= IN_SIGHT_METRES) {
            long metres = Math.round(itinerary.offRoad());
            sentence = language.pick(
                    "The mapped way ends here. %s is %d m further, to the %s."
                            .formatted(shelter.name(), metres, compassPoint(heading)),
                    "地図にある道はここまでです。%sは%sへあと%dmです。".formatted(shelter.name(), compassPoint(heading), metres));
        }
        steps.set(steps.size() - 1, arrival(itinerary, sentence, shelter.name(), heading));
        return steps;
    }

    private Step arrival(Itinerary itinerary, String sentence, @Nullable String place, double heading) {
        return new Step(
                Step.Turn.ARRIVE,
                sentence,
                place,
                Math.round(itinerary.offRoad() * 10) / 10.0,
                network.positionOf(itinerary.end()),
                bearing(heading),
                itinerary.offRoad() >= IN_SIGHT_METRES ? List.of(Step.Flag.OFF_ROAD) : List.of(),
                null);
    }

    private static int bearing(double degrees) {
        return Math.floorMod(Math.round(degrees), 360);
    }

    private String compassPoint(double degrees) {
        int point = Math.floorMod(Math.round(degrees / 45), COMPASS_ENGLISH.size());
        return language.pick(COMPASS_ENGLISH.get(point), COMPASS_JAPANESE.get(point));
    }

    private Step step(List<Piece> pieces, Outline outline, Outline.Part part, @Nullable String landmark) {
        Piece first = pieces.get(part.first());
        Set<Step.Flag> flags = EnumSet.noneOf(Step.Flag.class);
        for (int index = part.first(); index < part.end(); index++) {
            Way.addFlags(network.link(pieces.get(index).link()).road(), flags);
        }
        Manoeuvre opening = part.manoeuvres().get(0);
        double heading = network.signposts().heading(first);
        // Every phone's answer has dozens of these, and a format string would be parsed for each.
        StringBuilder sentence = new StringBuilder(opening(opening, heading, landmark));
        for (int index = 1; index < part.manoeuvres().size(); index++) {
            Manoeuvre next = part.manoeuvres().get(index);
            long after = rounded(outline.metres(part.manoeuvres().get(index - 1).piece(), next.piece()));
            sentence.append(language.pick(", then after " + after + " m ", "、" + after + "m先で"))
                    .append(next.in(language));
        }
        long metres = rounded(outline.metres(part.main(), part.end()));
        String way = part.way().in(language);
        sentence.append(
                language == Language.JAPANESE
                        ? "、" + way + "を" + metres + "m進みます。"
                        : " and follow " + way + " for " + metres + " m.");
        addNotices(flags, part.way(), sentence);
        return new Step(
                opening.turn(),
                sentence.toString(),
                part.way().street(),
                Math.round(outline.metres(part.first(), part.end()) * 10) / 10.0,
                network.positionOf(new Spot(first.link(), first.from())),
                bearing(heading),
                List.copyOf(flags),
                landmark);
    }

    private static long rounded(double metres) {
        return Math.max(1, Math.round(metres));
    }

    /** A walker under the ground or indoors sees nothing of the street, and one who sets out or turns back is at no corner. */
    private @Nullable String landmarkAt(Manoeuvre manoeuvre, Piece piece) {
        Road road = network.link(piece.link()).road();
        boolean atNode =
                piece.from() == network.whole(piece.link(), piece.forward()).from();
        if (manoeuvre.turn() == Step.Turn.DEPART || !atNode || road.level() == Level.TUNNEL || road.has(Trait.INDOOR)) {
            return null;
        }
        return network.signposts().cornerAt(piece).map(this::called).orElse(null);
    }

    private @Nullable String called(Landmark place) {
        String name = Way.nameOf(place, language);
        if (name == null || place.kind() != Landmark.Kind.JUNCTION) {
            return name;
        }
        return language.pick("the " + name + " junction", name.endsWith("交差点") ? name : name + "交差点");
    }

    private String opening(Manoeuvre manoeuvre, double heading, @Nullable String landmark) {
        if (manoeuvre.turn() == Step.Turn.DEPART) {
            return language.pick("Head " + compassPoint(heading), compassPoint(heading) + "へ向かい");
        }
        String clause = manoeuvre.in(language);
        if (language == Language.JAPANESE) {
            return landmark == null ? clause : landmark + "のところで" + clause;
        }
        return Character.toUpperCase(clause.charAt(0))
                + clause.substring(1)
                + (landmark == null ? "" : " at " + landmark);
    }

    /** Says what a step holds that a walker must not come upon unwarned, unless the step is named after it. */
    private void addNotices(Set<Step.Flag> flags, Way way, StringBuilder sentence) {
        for (Step.Flag flag : flags) {
            boolean said = flag == way.kind().flag || (flag == Step.Flag.STEPS && flags.contains(Step.Flag.ESCALATOR));
            sentence.append(said ? "" : notice(flag));
        }
    }

    private String notice(Step.Flag flag) {
        return switch (flag) {
            case STEPS -> language.pick(" There are steps on the way.", "途中に階段があります。");
            case ESCALATOR -> language.pick(" There is an escalator on the way.", "途中にエスカレーターがあります。");
            case FORD -> language.pick(" There is a ford on the way.", "途中で川の浅瀬を渡ります。");
            case TIDAL -> language.pick(" It floods at high tide.", "満潮時は水没します。");
            case HOURS -> language.pick(" It is shut at some hours.", "通れない時間帯があります。");
            default -> "";
        };
    }
}
