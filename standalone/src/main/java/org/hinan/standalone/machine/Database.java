package org.hinan.standalone.machine;

import java.nio.file.Path;
import java.util.Map;

/** How to reach a database. */
public record Database(String url, String user, String password) {

    /** The embedded database in a folder. Each commit is written at once, and the application closes it last. */
    public static Database embedded(Path folder) {
        String file = folder.resolve("hinan").toAbsolutePath().toString();
        long cacheKibibytes = Math.min(128 << 10, Runtime.getRuntime().maxMemory() / 16 / 1024);
        return new Database(
                "jdbc:h2:file:" + file + ";WRITE_DELAY=0;LOCK_TIMEOUT=300000;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE="
                        + cacheKibibytes,
                "hinan",
                "");
    }

    public Map<String, String> variables() {
        return Map.of("HINAN_DB_URL", url, "HINAN_DB_USER", user, "HINAN_DB_PASSWORD", password);
    }

    @Override
    public String toString() {
        return url;
    }
}
