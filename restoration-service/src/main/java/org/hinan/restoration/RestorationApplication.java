package org.hinan.restoration;

import org.hinan.platform.Platform;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The restoration service. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class RestorationApplication {

    public static void main(String[] args) {
        Platform.application("restoration-service", 8084, RestorationApplication.class)
                .run(args);
    }
}
