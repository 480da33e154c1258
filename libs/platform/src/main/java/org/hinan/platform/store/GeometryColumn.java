package org.hinan.platform.store;

import java.nio.charset.StandardCharsets;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HexFormat;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.ValueExtractor;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.BasicBinder;
import org.hibernate.type.descriptor.jdbc.BasicExtractor;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hinan.network.geo.Wgs84;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * Moves a geometry to and from either database as extended WKB. Hibernate Spatial's own type goes by way of a second
 * geometry model and, on PostGIS, of text, which took a quarter of the time of reading or writing a layer.
 */
public final class GeometryColumn implements JdbcType {
    private static final int DIMENSIONS = 2;

    @Override
    public int getJdbcTypeCode() {
        return Types.VARBINARY;
    }

    @Override
    public int getDefaultSqlTypeCode() {
        return SqlTypes.GEOMETRY;
    }

    @Override
    public <X> ValueBinder<X> getBinder(JavaType<X> type) {
        return new BasicBinder<>(type, this) {
            @Override
            protected void doBind(PreparedStatement statement, X value, int index, WrapperOptions options)
                    throws SQLException {
                statement.setBytes(index, write((Geometry) value));
            }

            @Override
            protected void doBind(CallableStatement statement, X value, String name, WrapperOptions options)
                    throws SQLException {
                statement.setBytes(name, write((Geometry) value));
            }
        };
    }

    @Override
    public <X> ValueExtractor<X> getExtractor(JavaType<X> type) {
        return new BasicExtractor<>(type, this) {
            @Override
            protected @Nullable X doExtract(ResultSet row, int index, WrapperOptions options) throws SQLException {
                return type.wrap(read(row.getBytes(index)), options);
            }

            @Override
            protected @Nullable X doExtract(CallableStatement statement, int index, WrapperOptions options)
                    throws SQLException {
                return type.wrap(read(statement.getBytes(index)), options);
            }

            @Override
            protected @Nullable X doExtract(CallableStatement statement, String name, WrapperOptions options)
                    throws SQLException {
                return type.wrap(read(statement.getBytes(name)), options);
            }
        };
    }

    private static byte[] write(Geometry geometry) {
        return new WKBWriter(DIMENSIONS, true).write(geometry);
    }

    private static @Nullable Geometry read(byte @Nullable [] column) throws SQLException {
        if (column == null) {
            return null;
        }
        // WKB begins with the byte 0 or 1. PostGIS sends it in hexadecimal, which begins with the digit 0.
        byte[] wkb = column[0] == '0' ? HexFormat.of().parseHex(new String(column, StandardCharsets.US_ASCII)) : column;
        try {
            return new WKBReader(Wgs84.FACTORY).read(wkb);
        } catch (ParseException malformed) {
            throw new SQLException("A stored geometry cannot be read", malformed);
        }
    }
}
