package org.hinan.formats.layers;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Headcounts;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Progress;
import org.hinan.network.task.Words;
import org.hinan.network.town.Hazard;
import org.hinan.network.town.Shelter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Shelters, from points or from the outlines of their grounds. */
public final class ShelterMapper implements RowMapper<Shelter> {

    private static final int MAX_CAPACITY = 10_000_000;

    private static final Field NAME = Field.of(
                    "name",
                    "名称",
                    "施設名",
                    "施設・場所名",
                    "施設名称",
                    "避難所名",
                    "避難場所名",
                    "P20_002",
                    "shelter name",
                    "facility name",
                    "시설명")
            .telling(
                    "\\b(name|nome|nombre|nom)\\b|名称|名前|(施設|場所|避難所|避難地)等?の?名|(시설|장소|대피소)명|^(避難所|避難場所|施設|shelter|facility)$",
                    Field.mostly(value -> !Numbers.isNumber(value)))
            .never(
                    "kana|カナ|かな|ふりがな|フリガナ|よみ|読み|\\b(org\\w*|city|county|state|pref\\w*|ward|district|contact|manager|street)\\b|団体|市区?町村|都道府県|管理|担当|地区|学区")
            .ifRivals(Field.Rivals.FIRST);

    /** The places for an evacuation are fewer than, and not to be mixed with, those for a long stay after it. */
    private static final Field CAPACITY = Field.of(
                    "capacity",
                    "収容人数",
                    "収容可能人数",
                    "収容可能人員",
                    "収容人員",
                    "想定収容人数",
                    "P20_005",
                    "evacuation capacity",
                    "수용인원",
                    "최대수용인원")
            .telling(
                    "capacit|capacidad|^(cap|places|seats)$|max\\w* (occupancy|persons|people)|収容|定員|受け?入れ?(可能)?人[数員]|避難可能人[数員]|수용 ?(가능 ?)?인원",
                    Field.mostly(Headcounts::isHeadcount))
            .never(
                    "^(?!.*(人数|人員|인원|persons|people)).*(面積|平方|平米|坪|室数|部屋|棟数|施設数|日数|면적|m2|\\b(area|sq\\w*)\\b|世帯|household)|[千万百]人|車(椅子|いす)|現在|率|残|済|駐車|台数|현재|\\b(post impact|thousands?|wheelchair|accessible|current|remaining|used|percent|parking|pets?|water|generator)\\b")
            .labelled(values -> values.stream().anyMatch(Headcounts.LABELLED.asPredicate()))
            .ifRivals(Field.Rivals.ASK_DESPITE_BRACKETS);

    private static final Field KIND = Field.of("kind", "P20_004")
            .telling(
                    "\\b(type|kind|category|class)\\b|種別|種類|区分|分類|구분|유형",
                    Field.mostly(value -> ShelterWords.kind(value) != null))
            .labelled(Field.mostly(ShelterWords.PLAIN_KIND.asPredicate()))
            .ifRivals(Field.Rivals.FIRST);

    private static final Field STATUS = Field.of("status", "shelter status", "開設状況", "開設状態", "운영상태")
            .telling("status|状況|状態|開設|상태", Field.mostly(value -> ShelterWords.status(value) != null));

    private static final Field IS_OPEN =
            Field.of("isOpen").telling("^(open|opened|開設中?)$", Field.mostly(HazardColumns::isMark));
    private static final Field IS_CLOSED =
            Field.of("isClosed").telling("^(closed|閉鎖中?|休止中?)$", Field.mostly(HazardColumns::isMark));

    private final Drafts<Shelter> drafts = new Drafts<>("shelter");
    private final Scatter scatter = new Scatter();
    private final Set<Map.Entry<String, Position>> places = new HashSet<>();

    @Override
    public List<Field> fields() {
        return Stream.of(
                        List.of(
                                Field.ID,
                                NAME,
                                Field.LON,
                                Field.LAT,
                                CAPACITY,
                                KIND,
                                STATUS,
                                Field.POINT,
                                IS_OPEN,
                                IS_CLOSED),
                        WelfareColumns.FIELDS,
                        ContactColumns.FIELDS,
                        HazardColumns.fields())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void add(Cells cells) {
        Geometry grounds = cells.geometry() instanceof Polygonal ? Shapes.area(cells) : null;
        Position position = grounds == null
                ? Shapes.point(cells)
                : Position.of(grounds.getInteriorPoint().getCoordinate());
        String name = cells.name(NAME);
        Integer capacity = cells.places(CAPACITY, MAX_CAPACITY);
        Shelter.Status status = status(cells);
        Set<Hazard> hazards = HazardColumns.read(cells);
        Shelter.Kind kind = ShelterWords.kind(requireNonNullElse(cells.word(KIND), ""));
        List<String> assumed = Stream.of(
                        name == null ? NAME : null,
                        kind == null ? KIND : null,
                        status == null ? STATUS : null,
                        hazards == null ? HazardColumns.LIST : null)
                .filter(Objects::nonNull)
                .map(Field::name)
                .toList();
        boolean welfare = WelfareColumns.read(cells, cells.word(KIND), name);
        String address = ContactColumns.address(cells);
        String phone = ContactColumns.phone(cells);
        Function<String, Shelter> build = id -> new Shelter(
                id,
                requireNonNullElse(name, id),
                position,
                grounds,
                capacity,
                requireNonNullElse(kind, Shelter.Kind.SHELTER),
                requireNonNullElse(status, Shelter.Status.OPEN),
                hazards,
                assumed,
                welfare,
                address,
                phone);
        drafts.add(cells, build);
        scatter.add(cells.rowNumber(), position);
        warnOf(build.apply(""), cells);
    }

    private static Shelter.@Nullable Status status(Cells cells) {
        String open = requireNonNullElse(cells.word(IS_OPEN), "");
        if (HazardColumns.isFit(cells.word(IS_CLOSED))
                || (!HazardColumns.isBlank(open) && !HazardColumns.isFit(open))) {
            return Shelter.Status.CLOSED;
        }
        String word = cells.word(STATUS);
        if (word == null && HazardColumns.isFit(open)) {
            return Shelter.Status.OPEN;
        }
        Shelter.Status status = word == null ? null : ShelterWords.status(word);
        if (word != null && status == null && !Numbers.isUnknown(word)) {
            throw cells.fault(STATUS, "is not known. The choices are: " + Words.choices(Shelter.Status.class));
        }
        return status;
    }

    private void warnOf(Shelter shelter, Cells cells) {
        if (shelter.capacity() == null) {
            cells.warn("Shelters of unknown capacity");
        } else if (shelter.capacity() == 0) {
            cells.flagRow("Shelters with a capacity of 0, to which no plan sends anyone");
        }
        if (shelter.hazards() == null) {
            cells.warn("Shelters that list no hazards, and count as fit for all");
        }
        if (shelter.status() != Shelter.Status.OPEN) {
            cells.flagRow("Shelters that the file gives as closed or full");
        }
        String kind = cells.word(KIND);
        if (kind != null && shelter.assumed().contains(KIND.name())) {
            cells.flagRow("Shelters of a kind that is not known, which were taken as 'shelter'");
        }
        if (shelter.welfare()) {
            cells.flagRow("Welfare shelters, to which only parties with needs are sent");
        }
        if (!places.add(Map.entry(shelter.name(), shelter.position()))) {
            cells.flagRow("Duplicates of an earlier shelter's name and position, whose places count again");
        }
    }

    @Override
    public List<Shelter> finish(Warnings warnings, Progress progress) {
        scatter.warn(warnings);
        return drafts.finish();
    }
}
