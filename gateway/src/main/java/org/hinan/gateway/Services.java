package org.hinan.gateway;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** Where each service listens. */
@ConfigurationProperties("hinan.services")
record Services(URI risk, URI route, URI shelter, URI restoration) {

    /** Each address once, since in one JVM all four are the same. */
    List<URI> addresses() {
        return Stream.of(risk, route, shelter, restoration).distinct().toList();
    }
}
