package org.hinan.standalone.suite;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.hinan.gateway.GatewayApplication;
import org.hinan.platform.Platform;
import org.hinan.restoration.RestorationApplication;
import org.hinan.risk.RiskMapApplication;
import org.hinan.route.RouteApplication;
import org.hinan.shelter.ShelterApplication;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.Ports;
import org.hinan.standalone.machine.ProgressLine;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;

/** The four services in one servlet context, and the gateway in a reactive one beside it. */
public final class OneProcessSuite implements Suite {

    /** The two contexts share a class path, so each must be told to leave the other's libraries alone. */
    private static final String[] SERVICE_PROPERTIES = {
        "spring.cloud.gateway.server.webflux.enabled=false",
        "spring.cloud.compatibility-verifier.enabled=false",
        "spring.cloud.refresh.enabled=false",
        "spring.cloud.discovery.enabled=false"
    };

    private static final String GATEWAY_PROPERTY = "spring.autoconfigure.exclude="
            + "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration,"
            + "org.springframework.boot.tomcat.autoconfigure.reactive.TomcatReactiveWebServerAutoConfiguration";

    private OneProcessSuite() {}

    public static Suite start(Launch launch) throws IOException, InterruptedException {
        Database database = launch.settings().database();
        Map<String, String> variables = launch.serviceVariables(
                database != null ? database : Database.embedded(launch.folder().privateFolder("embedded")));
        int port = Ports.free(1)[0];
        try (ProgressLine line =
                new ProgressLine("Starting the suite on " + (database != null ? "PostGIS" : "the embedded database"))) {
            SpringApplicationBuilder services = Platform.application(
                            "hinan",
                            port,
                            RiskMapApplication.class,
                            RouteApplication.class,
                            ShelterApplication.class,
                            RestorationApplication.class)
                    .properties(SERVICE_PROPERTIES);
            run(launch, services, variables, port);
            run(
                    launch,
                    GatewayApplication.application().properties(GATEWAY_PROPERTY),
                    launch.gatewayVariables(port, port, port, port),
                    launch.settings().port());
            line.outcome("up");
        }
        return new OneProcessSuite();
    }

    private static void run(
            Launch launch, SpringApplicationBuilder application, Map<String, String> variables, int port)
            throws IOException, InterruptedException {
        application
                .registerShutdownHook(false)
                .initializers((ConfigurableApplicationContext context) -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new MapPropertySource("launcher", new HashMap<>(variables))));
        try {
            launch.cleanup()
                    .start(() -> application.run(launch.arguments("hinan", port).toArray(String[]::new)));
        } catch (RuntimeException failure) {
            throw new LaunchException(
                    "The suite did not start: %s%nThe log is %s."
                            .formatted(
                                    NestedExceptionUtils.getMostSpecificCause(failure)
                                            .getMessage(),
                                    launch.folder().log("hinan")),
                    failure);
        }
    }

    @Override
    public void awaitFailure() throws InterruptedException {
        // There is no other process to watch: the suite ends when this JVM does.
        new CountDownLatch(1).await();
    }
}
