package org.hinan.gateway;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.stereotype.Component;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Holds the gateway's readiness back until the whole suite has been able to serve. From then on it stays up: one
 * service that fails must not take the other three answers off the air.
 */
@Component
class SuiteHealthIndicator implements ReactiveHealthIndicator {

    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final WebClient client;
    private final Services services;
    private final String holdFile;
    private volatile boolean ready;

    /** While the hold file exists, the launcher is still loading the first town. */
    SuiteHealthIndicator(WebClient client, Services services, @Value("${HINAN_HOLD_FILE:}") String holdFile) {
        this.client = client;
        this.services = services;
        this.holdFile = holdFile;
    }

    @Override
    public Mono<Health> health() {
        if (ready) {
            return Mono.just(Health.up().build());
        }
        if (!holdFile.isEmpty() && Files.exists(Path.of(holdFile))) {
            return Mono.just(Health.outOfService().build());
        }
        return Flux.fromIterable(services.addresses())
                .flatMap(address -> client.get()
                        .uri(address.resolve("/actuator/health/readiness"))
                        .retrieve()
                        .toBodilessEntity())
                .then(Mono.fromSupplier(() -> {
                    ready = true;
                    return Health.up().build();
                }))
                .timeout(TIMEOUT)
                .onErrorReturn(Health.outOfService().build());
    }
}
