package org.hinan.risk;

import org.hinan.platform.Platform;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The risk map service. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class RiskMapApplication {

    public static void main(String[] args) {
        Platform.application("risk-map-service", 8081, RiskMapApplication.class).run(args);
    }
}
