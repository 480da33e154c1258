package org.hinan.system.harness;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.hinan.standalone.machine.Database;

/** The two ways of running that every journey is tried on. Each is started once, with the sample town, and shared. */
public enum Deployment {
    /** One JVM on H2GIS. */
    EMBEDDED,
    /** Five processes on PostGIS, which trust the {@link Issuer} and log in JSON. */
    SPLIT;

    public static final String METRICS_KEY = UUID.randomUUID().toString();

    private RunningSuite suite;

    public synchronized RunningSuite suite() throws Exception {
        if (suite == null) {
            Path data = Scratch.folder();
            Database database = this == SPLIT ? Postgis.newDatabase() : null;
            String[] arguments = this == SPLIT ? new String[] {"--split"} : new String[0];
            Map<String, String> settings = new HashMap<>(Map.of("HINAN_METRICS_KEY", METRICS_KEY));
            if (this == SPLIT) {
                settings.putAll(Issuer.variables());
                settings.put("HINAN_LOG_FORMAT", "json");
            }
            suite = Scratch.keep(() -> new RunningSuite(data, database, settings, arguments))
                    .awaitReady();
        }
        return suite;
    }

    public Api admin() throws Exception {
        return suite().admin();
    }
}
