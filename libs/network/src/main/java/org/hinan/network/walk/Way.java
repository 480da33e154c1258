package org.hinan.network.walk;

import java.util.Set;
import org.hinan.network.street.Signposts;
import org.hinan.network.street.StreetNetwork;
import org.hinan.network.town.Landmark;
import org.hinan.network.town.Level;
import org.hinan.network.town.Mode;
import org.hinan.network.town.Road;
import org.hinan.network.town.Trait;
import org.jspecify.annotations.Nullable;

/**
 * What directions call a link.
 *
 * @param name that of the street, or for {@link Kind#GROUNDS} that of the grounds
 */
record Way(Kind kind, @Nullable String name) {

    /** The kinds of way. One with a flag is called by its kind even if it has a name, since some walkers need the notice. */
    enum Kind {
        STEPS(Step.Flag.STEPS),
        ESCALATOR(Step.Flag.ESCALATOR),
        FORD(Step.Flag.FORD),
        BRIDGE(Step.Flag.BRIDGE),
        TUNNEL(Step.Flag.TUNNEL),
        CORRIDOR(Step.Flag.INDOOR),
        PLATFORM(null),
        PIER(null),
        STREET(null),
        PAVEMENT(null),
        CROSSING(null),
        GROUNDS(null),
        PATH(null);

        final Step.@Nullable Flag flag;

        Kind(Step.@Nullable Flag flag) {
            this.flag = flag;
        }
    }

    static Way of(StreetNetwork network, int link, Language language) {
        Road road = network.link(link).road();
        String name = nameOf(road, language);
        if (road.has(Trait.ESCALATOR)) {
            return new Way(Kind.ESCALATOR, name);
        }
        if (road.roadClass().equals("steps") || road.has(Trait.FORD)) {
            return new Way(road.has(Trait.FORD) ? Kind.FORD : Kind.STEPS, name);
        }
        return name != null
                ? new Way(Kind.STREET, name)
                : unnamed(road, network.signposts().settingOf(link), language);
    }

    private static Way unnamed(Road road, Signposts.Setting setting, Language language) {
        Road beside = setting.beside();
        Road across = setting.across();
        Landmark within = setting.within();
        if (road.has(Trait.INDOOR)
                || road.roadClass().equals("platform")
                || road.roadClass().equals("pier")) {
            Kind outdoors = road.roadClass().equals("pier") ? Kind.PIER : Kind.PLATFORM;
            return new Way(road.has(Trait.INDOOR) ? Kind.CORRIDOR : outdoors, null);
        }
        if (beside != null) {
            return new Way(Kind.PAVEMENT, nameOf(beside, language));
        }
        if (road.level() != Level.STREET) {
            return new Way(road.level() == Level.BRIDGE ? Kind.BRIDGE : Kind.TUNNEL, null);
        }
        if (road.has(Trait.CROSSING)) {
            return new Way(Kind.CROSSING, across == null ? null : nameOf(across, language));
        }
        if (road.has(Trait.SIDEWALK)) {
            return new Way(Kind.PAVEMENT, null);
        }
        if (within != null) {
            return new Way(Kind.GROUNDS, nameOf(within, language));
        }
        return new Way(road.allows(Mode.DRIVE) ? Kind.STREET : Kind.PATH, null);
    }

    private static @Nullable String nameOf(Road road, Language language) {
        return language == Language.ENGLISH && road.englishName() != null ? road.englishName() : road.name();
    }

    static @Nullable String nameOf(Landmark place, Language language) {
        return language == Language.ENGLISH && place.englishName() != null ? place.englishName() : place.name();
    }

    /** Adds what a road has of note. */
    static void addFlags(Road road, Set<Step.Flag> flags) {
        if (road.roadClass().equals("steps")) {
            flags.add(Step.Flag.STEPS);
        }
        if (road.level() != Level.STREET) {
            flags.add(road.level() == Level.BRIDGE ? Step.Flag.BRIDGE : Step.Flag.TUNNEL);
        }
        if (road.privateModes().contains(Mode.WALK)) {
            flags.add(Step.Flag.PRIVATE);
        }
        for (Trait trait : road.traits()) {
            switch (trait) {
                case FORD -> flags.add(Step.Flag.FORD);
                case TIDAL -> flags.add(Step.Flag.TIDAL);
                case INDOOR -> flags.add(Step.Flag.INDOOR);
                case ESCALATOR -> flags.add(Step.Flag.ESCALATOR);
                case CARRIAGEWAY -> flags.add(Step.Flag.CARRIAGEWAY);
                case BROKEN, ROUGH -> flags.add(Step.Flag.ROUGH);
                case STEEP -> flags.add(Step.Flag.STEEP);
                case HOURS -> flags.add(Step.Flag.HOURS);
                case CROSSING -> flags.add(Step.Flag.CROSSING);
                case SIDEWALK -> {}
            }
        }
    }

    /** Whether there is nothing to know it by. */
    boolean isPlain() {
        return kind == Kind.CROSSING
                || (name == null && kind.flag == null && kind != Kind.PLATFORM && kind != Kind.PIER);
    }

    /** Whether a walker would call the two one way, as they would a street and its pavement. */
    boolean isSameAs(Way other) {
        return equals(other) || (name != null && name.equals(other.name) && isStreet() && other.isStreet());
    }

    private boolean isStreet() {
        return kind == Kind.STREET || kind == Kind.PAVEMENT;
    }

    /** The name of its street. */
    @Nullable
    String street() {
        return kind == Kind.GROUNDS ? null : name;
    }

    String in(Language language) {
        return switch (kind) {
            case STEPS -> language.pick("the steps", "階段");
            case ESCALATOR -> language.pick("the escalator", "エスカレーター");
            case FORD -> language.pick("the ford", "川の浅瀬");
            case BRIDGE -> language.pick("the bridge", "橋");
            case TUNNEL -> language.pick("the tunnel", "トンネル");
            case CORRIDOR -> language.pick("the indoor passage", "屋内の通路");
            case PLATFORM -> language.pick("the platform", "ホーム");
            case PIER -> language.pick("the pier", "桟橋");
            case STREET -> name != null ? name : language.pick("the street", "道路");
            case PAVEMENT ->
                name == null
                        ? language.pick("the pavement", "歩道")
                        : language.pick("the pavement of " + name, name + "の歩道");
            case CROSSING ->
                name == null
                        ? language.pick("the crossing", "横断歩道")
                        : language.pick("the crossing over " + name, name + "の横断歩道");
            case GROUNDS -> language.pick("the path through " + name, name + "の中の道");
            case PATH -> language.pick("the path", "歩道");
        };
    }
}
