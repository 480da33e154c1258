package org.hinan.risk.admin;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.audit.Action;
import org.hinan.platform.audit.AuditEntry;
import org.hinan.platform.audit.AuditLog;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Audit", description = "Who changed what, and when.")
@RestController
@RequestMapping("/api/v1")
class AuditController {

    private final AuditLog audit;

    AuditController(AuditLog audit) {
        this.audit = audit;
    }

    /**
     * Lists the changes to every area and to the keys, newest first.
     *
     * @param action the only kind of change wanted
     * @param since the first moment wanted
     * @param until the first moment no longer wanted
     */
    @Requires(Role.ADMIN)
    @GetMapping("/audit")
    Items<AuditEntry> listAudit(
            @RequestParam(required = false) @Nullable Action action,
            @RequestParam(required = false) @Nullable Instant since,
            @RequestParam(required = false) @Nullable Instant until,
            Page page) {
        return audit.list(new AuditLog.Filter(null, action, since, until), page);
    }

    /**
     * Lists the changes to one area, newest first. They are kept after the area is deleted.
     *
     * @param action the only kind of change wanted
     * @param since the first moment wanted
     * @param until the first moment no longer wanted
     */
    @Requires(Role.PLANNER)
    @GetMapping("/areas/{area}/audit")
    Items<AuditEntry> listAreaAudit(
            @PathVariable String area,
            @RequestParam(required = false) @Nullable Action action,
            @RequestParam(required = false) @Nullable Instant since,
            @RequestParam(required = false) @Nullable Instant until,
            Page page) {
        return audit.list(new AuditLog.Filter(area, action, since, until), page);
    }
}
