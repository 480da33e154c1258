package org.hinan.platform.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tools.jackson.databind.json.JsonMapper;

/** Refuses any request without a valid key or token, before its body is read, unless its path is one of the few open ones. */
@Component
public class SignInFilter extends OncePerRequestFilter {

    private static final Pattern OPEN =
            Pattern.compile("/api/v1/public/.*|/actuator/health(/liveness|/readiness)?|/openapi\\.json");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");

    private static final String METRICS = "/actuator/prometheus";

    private final ApiKeys keys;
    private final OidcTokens tokens;
    private final @Nullable String metricsHash;
    private final JsonMapper json;

    SignInFilter(ApiKeys keys, OidcTokens tokens, @Value("${hinan.metrics-key}") String metricsKey, JsonMapper json) {
        this.keys = keys;
        this.tokens = tokens;
        metricsHash = metricsKey.isBlank() ? null : Sha256.hex(metricsKey.strip());
        this.json = json;
    }

    /** A route is asked for with POST, yet stores nothing. */
    static boolean onlyReads(HttpServletRequest request) {
        return switch (request.getMethod()) {
            case "GET", "HEAD" -> true;
            case "POST" -> request.getServletPath().endsWith("/routes");
            default -> false;
        };
    }

    /** The raw path and the normalised one must both be open, so that no ".." leads from one to the other. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return OPEN.matcher(request.getRequestURI()).matches()
                && OPEN.matcher(request.getServletPath()).matches();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            admit(request);
        } catch (RuntimeException failure) {
            ProblemDetail problem = Problems.of(failure);
            response.setStatus(problem.getStatus());
            Problems.headersOf(problem).forEach(response::setHeader);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            json.writeValue(response.getOutputStream(), problem);
            return;
        }
        chain.doFilter(request, response);
    }

    private void admit(HttpServletRequest request) {
        String bearer = bearerOf(request);
        if (request.getRequestURI().equals(METRICS) && Sha256.hex(bearer).equals(metricsHash)) {
            return;
        }
        Caller caller = tokens.takes(bearer) ? tokens.verify(bearer) : holderOf(bearer, onlyReads(request));
        // Metrics cover every area, and have no controller of ours for the area check to stand before.
        if (caller.areas() != null && !request.getServletPath().startsWith("/api/v1/")) {
            throw caller.outOfBounds();
        }
        request.setAttribute(Caller.ATTRIBUTE, caller);
    }

    private static String bearerOf(HttpServletRequest request) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "")
                .strip());
        if (!bearer.matches()) {
            throw new ApiException(
                    HttpStatus.UNAUTHORIZED, "This call needs a key. Send the header 'Authorization: Bearer <key>'.");
        }
        return bearer.group(1);
    }

    private Caller holderOf(String key, boolean onlyReads) {
        Caller caller = keys.verify(key, onlyReads)
                .orElseThrow(() -> new ApiException(
                        HttpStatus.UNAUTHORIZED, "The key is unknown or was revoked. Ask an admin for a new one."));
        if (caller.expiresAt() != null && !Instant.now().isBefore(caller.expiresAt())) {
            throw new ApiException(HttpStatus.UNAUTHORIZED, "The key has expired. Ask an admin for a new one.");
        }
        return caller;
    }
}
