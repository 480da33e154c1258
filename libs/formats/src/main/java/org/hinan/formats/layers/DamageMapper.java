package org.hinan.formats.layers;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Columns;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Texts;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.scenario.DamageReport;
import org.hinan.network.scenario.Effect;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Damage to roads, as one site a row. */
public final class DamageMapper implements RowMapper<DamageReport> {
    private static final double MAX_DAYS = 36_500;
    private static final double MAX_WORK = 1e12;

    // Only a whole cell can say that a road is passable: 通行禁止（片側崩落） and 未解除 hold the same words.
    private static final Pattern ONE_LANE = Pattern.compile(
            "(one|1|single)[- _]?lane( only| open)?|alternating( traffic)?|片側(交互)?通行(規制)?|片側(1車線)?(規制|通行|復旧済み?)?|交互通行|1?車線規制");
    private static final Pattern REPAIRED = Pattern.compile(
            "(re)?open(ed)?|repaired|restored|cleared|通行可能?|(上下2車線|全線|本)?復旧(済み?|完了)|(通行止め?|規制)?解除(済み?)?");
    private static final Pattern CLOSED =
            Pattern.compile("closed|closure|blocked|impassable|no access|通行止|全止|通行(禁止|不[可能])|不通|未復旧|未解除|통행 ?(금지|불가)");

    private static final Field LINK =
            Field.of("link", "link id", "リンク", "リンクID", "リンク番号").ifRivals(Field.Rivals.ASK);
    private static final Field NAME = Field.of("name", "名称", "箇所名", "被災箇所", "site name")
            .telling("\\bname\\b|名称|(箇所|地点|場所|路線)名", Field.mostly(value -> !Numbers.isNumber(value)))
            .never("crew|contractor|業者|管理|担当")
            .ifRivals(Field.Rivals.FIRST);
    private static final Field EFFECT = Field.of("effect", "規制", "規制内容", "通行規制", "通行状況")
            .telling("status|state|passab|規制|通行|状況|状態", Field.mostly(DamageMapper::isEffect))
            .labelled(Field.mostly(DamageMapper::isEffect));
    private static final Field KIND = Field.of("kind", "type", "damage type", "work type", "被災種別", "被害種別", "工種", "種別")
            .telling("\\b(kind|type)$|(被災|被害|損傷|工事)の?(種別|種類|区分)", Field.mostly(value -> !Numbers.isNumber(value)))
            .never("marker|icon|geom|road|route|道路|路線");
    private static final Field SEVERITY = Field.of("severity", "被災規模", "被害規模", "規模", "被災程度", "被害程度");
    private static final Field DAYS = Field.of("repairDays", "days", "duration", "復旧日数", "作業日数", "所要日数", "日数", "工期")
            .telling(
                    "\\bdays$|days to (repair|fix|clear)|(復旧|作業|所要|工事|修理).*(日数|期間)", Field.mostly(DamageMapper::isDays))
            .never("since|elapsed|closed|hours?|weeks?|months?|経過|時間|週|月");
    private static final Field WORK = Field.of("work", "work amount", "volume", "作業量", "工事量", "土量", "土砂量");

    /** As in repairDays.north, which is also how a nested property is headed. */
    private static final Field CREW_DAYS = Field.of("crewDays")
            .telling("^(repair ?days|crew ?days|days) \\S", Field.mostly(DamageMapper::isDays))
            .ifRivals(Field.Rivals.ALL);

    private static final Pattern CREW_HEADER =
            Pattern.compile("(?i)(?:repair[ _]?days|crew[ _]?days|days) ?[.:] ?(\\S.*)");
    private static final Pattern DAY_UNIT = Pattern.compile("^(約|about |~)| ?(days?|d|日間?(程度)?|일)$");

    private final Drafts<DamageReport> drafts = new Drafts<>("site");
    private final Scatter scatter = new Scatter();

    @Override
    public List<Field> fields() {
        return List.of(
                LINK, Field.ID, Field.LON, Field.LAT, NAME, EFFECT, KIND, SEVERITY, DAYS, WORK, CREW_DAYS, Field.POINT);
    }

    @Override
    public boolean needsPositions(Columns columns) {
        return !columns.has(LINK);
    }

    @Override
    public void add(Cells cells) {
        String link = cells.id(LINK);
        Position position = link != null && !isPlaced(cells) ? null : positionOf(cells);
        Effect effect = effectOf(cells);
        String name = cells.name(NAME);
        String kind = cells.name(KIND);
        String severity = cells.name(SEVERITY);
        // A row that was skipped over its days would leave its road open.
        Double days = cells.optional(DAYS, () -> daysIn(cells.word(DAYS), DAYS.name()), word -> null);
        Map<String, Double> crewDays = crewDaysOf(cells);
        Double work = cells.optional(WORK, () -> cells.amount(WORK, MAX_WORK), word -> null);
        drafts.add(
                cells, id -> new DamageReport(id, name, link, position, effect, kind, severity, days, crewDays, work));
        if (position != null) {
            scatter.add(cells.rowNumber(), position);
        }
    }

    private static boolean isPlaced(Cells cells) {
        return cells.geometry() != null
                || Stream.of(Field.LON, Field.LAT, Field.POINT).anyMatch(field -> cells.text(field) != null);
    }

    private static Position positionOf(Cells cells) {
        if (cells.geometry() instanceof Lineal && !cells.geometry().isEmpty()) {
            cells.flagRow("Lines, each of which was taken as one site at its middle");
            return Position.of(new LengthIndexedLine(cells.geometry())
                    .extractPoint(cells.geometry().getLength() / 2));
        }
        return Shapes.point(cells);
    }

    private static boolean isEffect(String word) {
        return ONE_LANE.matcher(word).matches()
                || REPAIRED.matcher(word).matches()
                || CLOSED.matcher(word).find();
    }

    private static @Nullable Effect effectOf(Cells cells) {
        String word = cells.word(EFFECT);
        if (word == null) {
            return null;
        }
        if (REPAIRED.matcher(word).matches()) {
            throw cells.fault(EFFECT, "says that it is repaired already");
        }
        if (!isEffect(word)) {
            cells.flagRow("Effects that are not plainly closed or one-lane, and count as closed");
            return null;
        }
        return ONE_LANE.matcher(word).matches() ? Effect.ONE_LANE : Effect.CLOSED;
    }

    private static boolean isDays(String word) {
        return Numbers.isUnknown(word) || Numbers.decimal(DAY_UNIT.matcher(word).replaceAll("")) != null;
    }

    private static @Nullable Double daysIn(@Nullable String word, String field) {
        if (word == null || Numbers.isUnknown(word)) {
            return null;
        }
        Double days = Numbers.decimal(DAY_UNIT.matcher(word).replaceAll(""));
        if (days == null) {
            throw new BadInputException("%s %s is not one number of days. Write digits, such as 3.5, or leave it empty."
                    .formatted(field, Texts.quote(word)));
        }
        Check.range(field, days == -1 ? null : days, 0, MAX_DAYS);
        return days == -1 ? null : days;
    }

    private static Map<String, Double> crewDaysOf(Cells cells) {
        Map<String, Double> days = new TreeMap<>();
        cells.byHeader(CREW_DAYS).forEach((header, word) -> {
            Matcher crew = CREW_HEADER.matcher(header.strip());
            if (!crew.matches()) {
                cells.warn("Values under %s, which were not read. Head a crew's days as repairDays.CREW"
                        .formatted(Texts.quote(header)));
                return;
            }
            Double stated = cells.optional(CREW_DAYS, () -> daysIn(word, header), same -> null);
            if (stated != null) {
                days.put(crew.group(1), stated);
            }
        });
        return days;
    }

    @Override
    public List<DamageReport> finish(Warnings warnings, Progress progress) {
        scatter.warn(warnings);
        return drafts.finish();
    }
}
