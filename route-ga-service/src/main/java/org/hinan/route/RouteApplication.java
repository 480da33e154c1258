package org.hinan.route;

import org.hinan.platform.Platform;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The route service. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class RouteApplication {

    public static void main(String[] args) {
        Platform.application("route-ga-service", 8082, RouteApplication.class).run(args);
    }
}
