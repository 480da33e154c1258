package org.hinan.gateway;

import java.net.URI;
import org.springframework.cloud.gateway.route.RouteLocator;
import org.springframework.cloud.gateway.route.builder.RouteLocatorBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Which service answers which path. The first match wins. */
@Configuration(proxyBeanMethods = false)
class Routing {

    private static final String API = "/api/v1";
    private static final String AREA = API + "/areas/*";
    private static final String SCENARIO = AREA + "/scenarios/*";

    private static final String[] ROUTE_PATHS = {
        SCENARIO + "/routes", SCENARIO + "/walking-times/**", API + "/solvers/route"
    };

    private static final String[] SHELTER_PATHS = {
        API + "/public/**",
        AREA
                + "/{layer:shelters|districts|people|estimates|published|publications|assignments|district-plans|simulations|comparisons}/**",
        SCENARIO + "/{job:assignments|district-plans|simulations|comparisons}",
        API + "/{stored:assignments|district-plans|simulations|comparisons}/**",
        API + "/solvers/{solver:assignment|districts}"
    };

    private static final String[] RESTORATION_PATHS = {
        SCENARIO + "/restorations",
        AREA + "/{stored:restorations|damage}",
        API + "/restorations/**",
        API + "/solvers/restoration"
    };

    @Bean
    RouteLocator routes(RouteLocatorBuilder builder, Services services) {
        RouteLocatorBuilder.Builder routes = builder.routes();
        add(routes, "shelter", services.shelter(), SHELTER_PATHS);
        add(routes, "route", services.route(), ROUTE_PATHS);
        add(routes, "restoration", services.restoration(), RESTORATION_PATHS);
        add(routes, "risk", services.risk(), API + "/**");
        return routes.build();
    }

    private static void add(RouteLocatorBuilder.Builder routes, String name, URI address, String... paths) {
        routes.route(name, route -> route.path(paths).uri(address));
        routes.route(
                name + "-metrics",
                route -> route.path(MetricsGuard.METRICS + "/" + name)
                        .filters(filters -> filters.setPath(MetricsGuard.METRICS))
                        .uri(address));
    }
}
