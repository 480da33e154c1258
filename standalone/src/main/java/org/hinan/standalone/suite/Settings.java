package org.hinan.standalone.suite;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Ports;
import org.jspecify.annotations.Nullable;

/**
 * The {@code HINAN_} variables that the launcher reads.
 *
 * @param adminKey null to use the one in the data folder
 * @param database null to use one in the data folder
 */
public record Settings(
        int port,
        Path data,
        @Nullable String adminKey,
        @Nullable Database database) {

    public static Settings from(Map<String, String> environment) {
        Map<String, String> given = new HashMap<>(environment);
        given.values().removeIf(String::isBlank);
        String port = given.getOrDefault("HINAN_PORT", "8080");
        if (!port.matches("[1-9]\\d{0,4}") || Integer.parseInt(port) > 65_535) {
            throw new LaunchException("HINAN_PORT is '%s'. Give a number from 1 to 65535.".formatted(port));
        }

        String url = given.get("HINAN_DB_URL");
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            throw new LaunchException(
                    "HINAN_DB_URL must be a JDBC address such as jdbc:postgresql://localhost:5432/hinan.");
        }
        Database database = url == null
                ? null
                : new Database(
                        url, given.getOrDefault("HINAN_DB_USER", ""), given.getOrDefault("HINAN_DB_PASSWORD", ""));
        return new Settings(
                Integer.parseInt(port),
                Path.of(given.getOrDefault("HINAN_DATA", ".hinan")),
                given.get("HINAN_ADMIN_KEY"),
                database);
    }

    /** These settings, if a suite can listen on their port. */
    public Settings requireFreePort() {
        if (!Ports.isFree(port)) {
            throw new LaunchException(
                    "Port %s is in use. Stop what is using it, or set HINAN_PORT to another.".formatted(port));
        }
        return this;
    }

    public URI address() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }
}
