package org.hinan.shelter.phone;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whose share of a shelter a request draws on. */
final class ClientAddress {
    /** The gateway sets it, and drops any that a caller sends. */
    private static final String HEADER = "Hinan-Client";

    private static final Pattern LOOPBACK = Pattern.compile("127\\..*|0:0:0:0:0:0:0:1|::1");

    private ClientAddress() {}

    /** Null for a caller on this machine that speaks for nobody else: that is the operator, and no share binds it. */
    static @Nullable String of(HttpServletRequest request) {
        String named = request.getHeader(HEADER);
        if (named != null) {
            return named;
        }
        String peer = request.getRemoteAddr();
        boolean forwarded = request.getHeader("X-Forwarded-For") != null || request.getHeader("Forwarded") != null;
        return LOOPBACK.matcher(peer).matches() && !forwarded ? null : peer;
    }
}
