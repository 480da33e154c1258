package org.hinan.platform;

import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The beans of this library, with Spring Boot's own. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan
@EntityScan("org.hinan")
public class Platform {

    /** An application made of this library and one or more services. */
    public static SpringApplicationBuilder application(String name, int defaultPort, Class<?>... services) {
        return new SpringApplicationBuilder(Platform.class)
                .sources(services)
                .web(WebApplicationType.SERVLET)
                .properties(
                        "spring.application.name=" + name,
                        "server.port=" + defaultPort,
                        "spring.config.name=hinan-platform,application");
    }
}
