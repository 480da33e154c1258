package org.hinan.shelter.plan;

import java.util.List;
import org.hinan.network.street.Piece;
import org.hinan.network.street.StreetNetwork;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores the routes of plans that choose their own streets. Under any other plan, a route is the cheapest one. */
@Component
public class PlannedWays {
    private final JdbcClient database;

    PlannedWays(JdbcClient database) {
        this.database = database;
    }

    /** Stores a route for each seat of a stored plan, with an empty one where the seat has no shelter. */
    public void save(String assignment, List<List<Piece>> ways, StreetNetwork network) {
        for (int first = 0; first < ways.size(); first += StoredWays.SEATS_IN_BLOCK) {
            List<List<Piece>> block = ways.subList(first, Math.min(ways.size(), first + StoredWays.SEATS_IN_BLOCK));
            database.sql("insert into planned_way (assignment_id, block, ways) values (?, ?, ?)")
                    .params(assignment, first / StoredWays.SEATS_IN_BLOCK, StoredWays.pack(block, network))
                    .update();
        }
    }

    public StoredWays load(String assignment) {
        return new StoredWays(database.sql("select ways from planned_way where assignment_id = ? order by block")
                .param(assignment)
                .query((row, number) -> row.getBytes("ways"))
                .list());
    }
}
