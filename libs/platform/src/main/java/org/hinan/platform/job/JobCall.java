package org.hinan.platform.job;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hinan.network.task.Check;
import org.hinan.platform.access.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerMapping;

/**
 * What the path and the headers of a request say about the job that it starts.
 *
 * @param area the path variable of that name
 * @param scenario the path variable of that name
 * @param waitSeconds from {@code Prefer: wait=N}
 */
public record JobCall(
        Caller caller,
        @Nullable String area,
        @Nullable String scenario,
        int waitSeconds,
        @Nullable String idempotencyKey) {

    /** A longer wait is cut to this, since a preference is not a demand. */
    public static final int MAX_WAIT_SECONDS = 60;

    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+)");

    public static JobCall of(HttpServletRequest request) {
        Map<?, ?> path = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        Matcher wait = WAIT.matcher(String.join(",", Collections.list(request.getHeaders("Prefer"))));
        int seconds = wait.find() ? (int) Math.min(Double.parseDouble(wait.group(1)), MAX_WAIT_SECONDS) : 0;
        String key = request.getHeader("Idempotency-Key");
        Check.text("Idempotency-Key", key, 200);
        return new JobCall(Caller.of(request), (String) path.get("area"), (String) path.get("scenario"), seconds, key);
    }
}
