package org.hinan.gateway;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.reactive.function.client.WebClientException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.netty.channel.AbortedException;
import tools.jackson.databind.json.JsonMapper;

/** Gives a problem document to each error that arises in the gateway itself. */
@Component
@Order(-2)
class GatewayErrors implements ErrorWebExceptionHandler {

    private static final Logger LOG = LoggerFactory.getLogger(GatewayErrors.class);

    private final JsonMapper json;

    GatewayErrors(JsonMapper json) {
        this.json = json;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted()) {
            return Mono.error(failure);
        }
        ProblemDetail problem = problemOf(failure);
        response.setRawStatusCode(problem.getStatus());
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        if (problem.getStatus() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.getHeaders().set(HttpHeaders.RETRY_AFTER, "5");
        } else if (problem.getStatus() == HttpStatus.UNAUTHORIZED.value()) {
            response.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        return response.writeWith(Mono.just(response.bufferFactory().wrap(json.writeValueAsBytes(problem))));
    }

    static ProblemDetail problemOf(Throwable failure) {
        if (failure instanceof ResponseStatusException refusal) {
            String detail = refusal.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)
                    ? "Nothing is at this path. The API is under /api/v1, and the page /docs lists every call."
                    : requireNonNullElse(refusal.getReason(), "The request could not be served.");
            return ProblemDetail.forStatusAndDetail(refusal.getStatusCode(), detail);
        }
        // A pooled connection that closes just before it is used gives an AbortedException, which is no IOException.
        if (failure instanceof IOException
                || failure instanceof WebClientException
                || failure instanceof AbortedException) {
            LOG.warn("A service did not answer: {}", failure.toString());
            return ProblemDetail.forStatusAndDetail(
                    HttpStatus.SERVICE_UNAVAILABLE, "The service for this call is not answering. Try again shortly.");
        }
        // The failure's messages, and the checkpoints that Reactor adds to it, quote the request with its query.
        RuntimeException traceOnly = new RuntimeException(failure.getClass().getName());
        traceOnly.setStackTrace(failure.getStackTrace());
        LOG.error("The gateway failed", traceOnly);
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.INTERNAL_SERVER_ERROR, "The gateway failed. Its log has the details.");
    }
}
