package org.hinan.platform.process;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Puts the gateway's trace id on every line that a request logs. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
public class Trace extends OncePerRequestFilter {

    /** The id's name among the fields of a log line. */
    public static final String FIELD = "traceId";

    /** W3C Trace Context: the version, the trace, the parent and the flags. */
    private static final Pattern PARENT = Pattern.compile("\\p{XDigit}{2}-([0-9a-f]{32})-.*");

    /** Null outside a request or a job, and for a call that did not come through the gateway. */
    public static @Nullable String id() {
        return MDC.get(FIELD);
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher parent = PARENT.matcher(requireNonNullElse(request.getHeader("traceparent"), ""));
        if (parent.matches()) {
            MDC.put(FIELD, parent.group(1));
        }
        try {
            chain.doFilter(request, response);
        } finally {
            MDC.remove(FIELD);
        }
    }
}
