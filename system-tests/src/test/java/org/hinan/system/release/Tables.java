package org.hinan.system.release;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hinan.standalone.machine.Database;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Hinan's own tables in a database. */
final class Tables {
    private static final List<String> OF_OTHERS = List.of("flyway_schema_history", "spatial_ref_sys");

    private Tables() {}

    static SortedMap<String, Integer> rowCounts(Database database) throws SQLException {
        SortedMap<String, Integer> counts = new TreeMap<>();
        try (Connection connection = database.connect();
                ResultSet tables = connection
                        .getMetaData()
                        .getTables(null, connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
            JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            while (tables.next()) {
                String name = tables.getString("TABLE_NAME").toLowerCase(Locale.ROOT);
                if (!OF_OTHERS.contains(name)) {
                    counts.put(
                            name,
                            sql.sql("select count(*) from " + name)
                                    .query(Integer.class)
                                    .single());
                }
            }
        }
        return counts;
    }
}
