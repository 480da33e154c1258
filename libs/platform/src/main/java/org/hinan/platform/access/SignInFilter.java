package org.hinan.platform.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tools.jackson.databind.json.JsonMapper;

/** Refuses any request without a valid key, before its body is read, unless its path is one of the few open ones. */
@Component
class SignInFilter extends OncePerRequestFilter {

    private static final Pattern OPEN =
            Pattern.compile("/api/v1/public/.*|/actuator/health(/liveness|/readiness)?|/openapi\\.json");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");

    private final ApiKeys keys;
    private final JsonMapper json;

    SignInFilter(ApiKeys keys, JsonMapper json) {
        this.keys = keys;
        this.json = json;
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
            request.setAttribute(Caller.ATTRIBUTE, signIn(request.getHeader(HttpHeaders.AUTHORIZATION)));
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

    private Caller signIn(@Nullable String authorization) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(authorization, "").strip());
        if (!bearer.matches()) {
            throw new ApiException(
                    HttpStatus.UNAUTHORIZED, "This call needs a key. Send the header 'Authorization: Bearer <key>'.");
        }
        return keys.verify(bearer.group(1))
                .orElseThrow(() -> new ApiException(
                        HttpStatus.UNAUTHORIZED, "The key is unknown or was revoked. Ask an admin for a new one."));
    }
}
