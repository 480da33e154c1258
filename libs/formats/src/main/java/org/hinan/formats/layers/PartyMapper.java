package org.hinan.formats.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Headcounts;
import org.hinan.formats.values.Numbers;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Mobility;
import org.hinan.network.town.Party;

/** People, as one party a row. */
public final class PartyMapper implements RowMapper<Party> {

    private static final int MAX_SIZE = 100_000;
    private static final double MAX_SPEED_METRES_PER_SECOND = 10;
    private static final double BRISK_METRES_PER_SECOND = 2.5;
    private static final Field SIZE = Field.of("size", "party size", "persons", "people", "人数", "世帯人数", "世帯人員", "인원")
            .telling(
                    "\\b(size|persons|people|members|headcount|population)\\b|^(count|pop)$|人数|人員|人口|인원|인구|가구원",
                    Field.mostly(Headcounts::isHeadcount))
            .never("\\b(id|age|density|male|female|children|elderly)\\b|[千万百]人|密度|男|女|歳|うち|高齢|" + CareColumns.MEMBERS);
    private static final Field SPEED = Field.of("speed", "walking speed", "歩行速度", "速度", "보행속도")
            .telling("speed|velocity|速度|속도", Field.mostly(Numbers::isNumber))
            .never("km|mph|\\bmin|分|時速");

    private final Drafts<Party> drafts = new Drafts<>("party");
    private final Scatter scatter = new Scatter();

    @Override
    public List<Field> fields() {
        return Stream.concat(
                        Stream.of(Field.ID, Field.LON, Field.LAT, SIZE, SPEED, Field.POINT),
                        CareColumns.FIELDS.stream())
                .toList();
    }

    @Override
    public void add(Cells cells) {
        Position position = Shapes.point(cells);
        Integer size = cells.persons(SIZE, 1, MAX_SIZE);
        Double speed = cells.positive(SPEED, "m/s", MAX_SPEED_METRES_PER_SECOND);
        if (Objects.equals(Numbers.decimal(Objects.requireNonNullElse(cells.word(SPEED), "")), 0.0)) {
            throw cells.fault(SPEED, "means that the party cannot walk. Give a speed above 0, or leave it empty");
        }
        List<String> assumed = new ArrayList<>();
        if (size == null) {
            assumed.add(SIZE.name());
        }
        if (speed == null) {
            assumed.add(SPEED.name());
        }
        Mobility profile = CareColumns.profile(cells);
        boolean needs = CareColumns.needs(cells);
        drafts.add(
                cells,
                id -> new Party(
                        id,
                        position,
                        Objects.requireNonNullElse(size, 1),
                        Objects.requireNonNullElse(speed, profile.speed()),
                        List.copyOf(assumed),
                        profile,
                        needs));
        if (speed != null && speed > BRISK_METRES_PER_SECOND) {
            cells.flagRow("Speeds that are too high for a walk in m/s, and may be in km/h");
        }
        scatter.add(cells.rowNumber(), position);
    }

    @Override
    public List<Party> finish(Warnings warnings, Progress progress) {
        scatter.warn(warnings);
        return drafts.finish();
    }
}
