package org.hinan.shelter;

import org.hinan.platform.Platform;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The shelter service. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class ShelterApplication {

    public static void main(String[] args) {
        Platform.application("shelter-assign-service", 8083, ShelterApplication.class)
                .run(args);
    }
}
