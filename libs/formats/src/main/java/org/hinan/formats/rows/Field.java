package org.hinan.formats.rows;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that a layer reads from a column.
 *
 * @param name as in {@code ?column.capacity=}
 * @param headers those that mean this field, the likeliest first
 */
public record Field(String name, List<String> headers) {

    public static final Field ID = of("id", "共通ID", "@id");
    public static final Field NAME = of("name", "施設・場所名");
    public static final Field LON = of("lon", "longitude", "lng", "long", "x");
    public static final Field LAT = of("lat", "latitude", "y");

    public static Field of(String name, String... aliases) {
        return new Field(
                name, Stream.concat(Stream.of(name), Stream.of(aliases)).toList());
    }
}
