package org.hinan.system.harness;

import java.nio.file.Path;
import java.util.Map;
import org.hinan.standalone.machine.Database;

/** The two ways of running that every journey is tried on. Each is started once, with the sample town, and shared. */
public enum Deployment {
    /** One JVM on H2GIS. */
    EMBEDDED,
    /** Five processes on PostGIS. */
    SPLIT;

    private RunningSuite suite;

    public synchronized RunningSuite suite() throws Exception {
        if (suite == null) {
            Path data = Scratch.folder();
            Database database = this == SPLIT ? Postgis.newDatabase() : null;
            String[] arguments = this == SPLIT ? new String[] {"--split"} : new String[0];
            suite = Scratch.keep(() -> new RunningSuite(Jvm.USUAL, data, database, Map.of(), arguments))
                    .awaitReady();
        }
        return suite;
    }

    public Api admin() throws Exception {
        return suite().admin();
    }
}
