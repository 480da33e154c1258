package org.hinan.formats.layers;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Numbers;
import org.hinan.network.task.Words;
import org.hinan.network.town.Hazard;
import org.jspecify.annotations.Nullable;

/** Reads what a shelter is fit for, from one column that lists hazards, or from a column of marks for each. */
final class HazardColumns {

    /** A mark under such a header says that the place is in danger, or what it has, and not that it is fit. */
    private static final String NOT_FITNESS =
            "区域|想定区|浸水深|浸水想定|危険|警戒|おそれ|恐れ|リスク|禁止|対象外|除外|被害|影響|不可|不適|消火|報知|위험|\\b(zone|risk|depth|prone|area|unsafe|unfit|not|no|station|hydrant|extinguishers?|alarm|damaged?)\\b";

    static final Field LIST = Field.of("hazards", "災害種別", "災害の種類", "対応災害", "対象災害", "対応災害種別", "対象とする災害", "재난유형")
            .never(NOT_FITNESS);

    private static final Map<Hazard, String> WORDS = new EnumMap<>(Map.of(
            Hazard.EARTHQUAKE, "earth ?quakes?|jishin|地震災害|地震|震災|지진(?!해일)",
            Hazard.FIRE, "\\bfires?\\b|kasai|(大規模な?)?(火事|火災)|화재",
            Hazard.FLOOD, "(?<!inland.)\\bflood(s|ing)?\\b|kouzui|洪水|風?水害|外水(氾濫)?|홍수|풍?수해",
            Hazard.INLAND_FLOOD, "inland.?flood(s|ing)?|^inundation$|naisui|内水(氾濫|はん濫)?|내수",
            Hazard.LANDSLIDE, "land ?slides?|sediment( ?disasters?)?|dosha|土砂(災害|崩れ)?|(崖|がけ)(崩|くず)れ|土石流|地(滑|すべ)り|산사태",
            Hazard.STORM_SURGE, "storm.?surges?|takashio|高潮|폭풍해일",
            Hazard.TSUNAMI, "ts?unamis?|津波(災害)?|지진해일|쓰나미",
            Hazard.VOLCANO, "volcan(o|ic)|kazan|火山(現象|災害|噴火)?|噴火|화산"));

    /** The columns of Japan's National Land Numerical Information, P20. */
    private static final Map<Hazard, String> CODES = Map.of(
            Hazard.EARTHQUAKE,
            "P20_007",
            Hazard.TSUNAMI,
            "P20_008",
            Hazard.FLOOD,
            "P20_009",
            Hazard.VOLCANO,
            "P20_010");

    private static final Pattern FIT = Pattern.compile("1(\\.0+)?|[○〇◯◎●✓✔レo]\ufe0f?|true|t|yes|y|可|適|有り?|あり|該当|対象|가능");
    private static final Pattern UNFIT =
            Pattern.compile("0(\\.0+)?|[×✕✖☓]\ufe0f?|false|f|no|n|不可|不適|否|無し?|なし|非該当|対象外|불가");
    private static final Pattern CONDITIONAL = Pattern.compile("[△▲○〇◯※].*|.*階以上.*");
    private static final Pattern FILLER = Pattern.compile("(?:[\\s;,|/、・]|及び|および|and|none|その他)*+");
    private static final Pattern EVERY = Pattern.compile("all|(全て|すべて)(の災害)?|全災害");

    private static final Field OTHER = Field.of("otherHazard", "P20_011", "災害種別_その他")
            .telling("^その他$", Field.mostly(HazardColumns::isMark))
            .ifRivals(Field.Rivals.ALL);
    private static final Field UNSPECIFIED = Field.of("unspecifiedHazard", "P20_012");
    private static final Map<Hazard, Field> MARKS = new EnumMap<>(Hazard.class);

    static {
        WORDS.forEach((hazard, words) -> MARKS.put(
                hazard,
                Field.of(Words.of(hazard), aliasesOf(hazard))
                        .telling(words, Field.mostly(HazardColumns::isMark))
                        .never(NOT_FITNESS)
                        .ifRivals(Field.Rivals.ALL)));
    }

    private HazardColumns() {}

    /** The headers of Japan's standard layout count even where no shelter is marked under them. */
    private static String[] aliasesOf(Hazard hazard) {
        String standard = switch (hazard) {
            case EARTHQUAKE -> "地震";
            case FIRE -> "大規模な火事";
            case FLOOD -> "洪水";
            case INLAND_FLOOD -> "内水氾濫";
            case LANDSLIDE -> "崖崩れ、土石流及び地滑り";
            case STORM_SURGE -> "高潮";
            case TSUNAMI -> "津波";
            case VOLCANO -> "火山現象";
        };
        return new String[] {standard, "災害種別" + standard, CODES.getOrDefault(hazard, standard)};
    }

    static List<Field> fields() {
        return Stream.of(List.of(LIST), MARKS.values(), List.of(OTHER, UNSPECIFIED))
                .flatMap(Collection::stream)
                .toList();
    }

    /** Null for a shelter with no marks at all. Where several columns are for one hazard, each must say fit. */
    static @Nullable Set<Hazard> read(Cells cells) {
        String list = cells.word(LIST);
        if (list != null && (list.equals("none") || !Numbers.isUnknown(list))) {
            return Collections.unmodifiableSet(listed(list, cells));
        }
        Set<Hazard> fit = EnumSet.noneOf(Hazard.class);
        boolean marked = isFit(cells.word(OTHER)) && MARKS.values().stream().anyMatch(cells::has);
        boolean conditional = false;
        for (Map.Entry<Hazard, Field> column : MARKS.entrySet()) {
            List<String> marks = cells.words(column.getValue());
            if (!marks.isEmpty() && marks.stream().allMatch(HazardColumns::isFit)) {
                fit.add(column.getKey());
            }
            marked |= marks.stream().anyMatch(mark -> !isBlank(mark));
            conditional |= marks.stream().anyMatch(mark -> !isBlank(mark) && !isFit(mark) && !isUnfit(mark));
        }
        if (conditional) {
            cells.flagRow(
                    "Shelters with a conditional or unclear mark, such as △ or x, which counts as unfit for that hazard");
        }
        if (!marked || (fit.isEmpty() && isFit(cells.word(UNSPECIFIED)))) {
            return null;
        }
        if (!cells.has(requireNonNull(MARKS.get(Hazard.EARTHQUAKE)))) {
            cells.warn("Shelters that count as unfit for earthquakes, since the file marks other hazards only");
        }
        return Collections.unmodifiableSet(fit);
    }

    private static Set<Hazard> listed(String list, Cells cells) {
        if (EVERY.matcher(list).matches()) {
            return EnumSet.allOf(Hazard.class);
        }
        Set<Hazard> fit = EnumSet.noneOf(Hazard.class);
        String rest = list.replace('_', ' ');
        for (Map.Entry<Hazard, Field> column : MARKS.entrySet()) {
            Matcher words = column.getValue().telling().matcher(rest);
            if (words.find()) {
                fit.add(column.getKey());
                rest = words.replaceAll(" ");
            }
        }
        if (!FILLER.matcher(rest).matches()) {
            throw cells.fault(LIST, "is not known. The choices are: " + Words.choices(Hazard.class));
        }
        return fit;
    }

    static boolean isFit(@Nullable String mark) {
        return mark != null && FIT.matcher(mark).matches();
    }

    static boolean isUnfit(String mark) {
        return UNFIT.matcher(mark).matches();
    }

    static boolean isBlank(String mark) {
        return mark.isEmpty() || (Numbers.isUnknown(mark) && !isUnfit(mark));
    }

    /** The letter x is a tick in one country and a cross in another. */
    static boolean isMark(String mark) {
        return isFit(mark)
                || isBlank(mark)
                || mark.equals("x")
                || isUnfit(mark)
                || CONDITIONAL.matcher(mark).matches();
    }
}
