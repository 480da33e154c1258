package org.hinan.platform.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One change, and who made it.
 *
 * @param at when the change was made
 * @param caller the id of their key, or "oidc:" and the subject of their token
 * @param callerName as it was then
 * @param area null for a change to the keys
 * @param subject the id of what was changed
 * @param detail what was stored or removed; its fields depend on the action
 * @param traceId finds the call in the logs
 */
public record AuditEntry(
        Instant at,
        String caller,
        String callerName,
        Action action,
        @Nullable String area,
        String subject,
        @Nullable JsonNode detail,
        @Nullable String traceId) {}
