package org.hinan.formats.geopackage;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.hinan.formats.source.Binary;
import org.hinan.formats.source.Limits;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * An SQLite file from a stranger. It is opened read-only, so no trigger fires, and only stored columns of ordinary tables
 * are read, so no SQL in the file is ever run.
 */
final class Database implements AutoCloseable {

    private static final int HEADER_BYTES = 100;
    private static final int COMPUTED_COLUMN = 2;

    private final Connection connection;

    Database(Path path) throws SQLException, IOException {
        requireWholePages(path);
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // An immutable file needs no locks, and gets no journal beside it.
        connection = config.createConnection("jdbc:sqlite:" + path.toUri() + "?immutable=1");
        try (Statement statement = connection.createStatement()) {
            connection
                    .unwrap(SQLiteConnection.class)
                    .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Limits.MAX_FEATURE_BYTES);
            statement.execute("PRAGMA trusted_schema = OFF");
            statement.execute("PRAGMA cell_size_check = ON");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** SQLite would fill a last page that is cut short with zeros. */
    private static void requireWholePages(Path path) throws IOException, SQLException {
        try (FileChannel file = FileChannel.open(path)) {
            int stated = file.size() < HEADER_BYTES
                    ? 0
                    : Binary.at(file, 16, 2).order(ByteOrder.BIG_ENDIAN).getChar();
            if (stated == 0 || file.size() % (stated == 1 ? 65_536 : stated) != 0) {
                throw new SQLException("It ends inside a page");
            }
        }
    }

    /** Whether a name is that of an ordinary table, and not of a view or a virtual table. */
    boolean hasTable(String name) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT 1 FROM sqlite_master WHERE type = 'table'"
                + " AND name = ? COLLATE NOCASE AND sql LIKE 'CREATE TABLE%'")) {
            query.setString(1, name);
            try (ResultSet found = query.executeQuery()) {
                return found.next();
            }
        }
    }

    /** Every row of a table whose pages are sound. Closing the result closes its statement. */
    ResultSet rows(String table) throws SQLException {
        if (!hasTable(table)) {
            throw new BadInputException(("The file has no ordinary table %s: it is not a GeoPackage, or that is a view."
                            + " Export the layer to a new GeoPackage.")
                    .formatted(Texts.quote(table)));
        }
        String quoted = '"' + table.replace("\"", "\"\"") + '"';
        try (ResultSet columns = query("PRAGMA table_xinfo(" + quoted + ")")) {
            while (columns.next()) {
                if (columns.getInt("hidden") == COMPUTED_COLUMN) {
                    throw new BadInputException("The table %s has computed columns. Export it to a new GeoPackage."
                            .formatted(Texts.quote(table)));
                }
            }
        }
        // A damaged page can otherwise lose rows without any error.
        try (ResultSet check = query("PRAGMA quick_check(" + quoted + ")")) {
            if (!check.next() || !"ok".equals(check.getString(1))) {
                throw new SQLException("A table fails its check");
            }
        }
        return query("SELECT * FROM " + quoted + " NOT INDEXED");
    }

    private ResultSet query(String sql) throws SQLException {
        Statement statement = connection.createStatement();
        statement.closeOnCompletion();
        return statement.executeQuery(sql);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
