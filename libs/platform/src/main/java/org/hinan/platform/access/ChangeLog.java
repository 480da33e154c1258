package org.hinan.platform.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Logs each change that a signed-in caller asks for, under its trace id. The line has no query, and phones get none. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 11)
class ChangeLog extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(ChangeLog.class);

    /** A job's answer is known only when its wait is over. */
    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, response);
        if (!request.isAsyncStarted()
                && !SignInFilter.onlyReads(request)
                && Caller.ifAny(request).isPresent()) {
            LOG.info("{} {} answered {}", request.getMethod(), request.getRequestURI(), response.getStatus());
        }
    }
}
