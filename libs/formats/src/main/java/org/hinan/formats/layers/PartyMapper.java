package org.hinan.formats.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hinan.formats.rows.Cells;
import org.hinan.formats.rows.Field;
import org.hinan.formats.values.Warnings;
import org.hinan.network.geo.Position;
import org.hinan.network.task.Progress;
import org.hinan.network.town.Party;

/** People, as one party a row. */
public final class PartyMapper implements RowMapper<Party> {

    private static final int MAX_SIZE = 100_000;
    private static final double MAX_SPEED_METRES_PER_SECOND = 10;
    private static final Field SIZE = Field.of("size", "party size", "persons");
    private static final Field SPEED = Field.of("speed", "walking speed");

    private final Drafts<Party> drafts = new Drafts<>("party");

    @Override
    public List<Field> fields() {
        return List.of(Field.ID, Field.LON, Field.LAT, SIZE, SPEED);
    }

    @Override
    public void add(Cells cells) {
        Position position = Shapes.point(cells);
        Integer size = cells.count(SIZE, 1, MAX_SIZE);
        Double speed = cells.positive(SPEED, MAX_SPEED_METRES_PER_SECOND);
        List<String> assumed = new ArrayList<>();
        if (size == null) {
            assumed.add(SIZE.name());
        }
        if (speed == null) {
            assumed.add(SPEED.name());
        }
        drafts.add(
                cells,
                id -> new Party(
                        id,
                        position,
                        Objects.requireNonNullElse(size, 1),
                        Objects.requireNonNullElse(speed, Party.DEFAULT_SPEED),
                        List.copyOf(assumed)));
    }

    @Override
    public List<Party> finish(Warnings warnings, Progress progress) {
        return drafts.finish();
    }
}
