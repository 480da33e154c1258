package org.hinan.risk.admin;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.hinan.platform.access.ApiKeys;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
import org.hinan.platform.store.Names;
import org.hinan.platform.store.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Keys", description = "API keys and their roles.")
@RestController
@RequestMapping("/api/v1")
class KeyController {

    private final ApiKeys keys;

    /**
     * A key to make.
     *
     * @param name who or what will use it
     * @param role viewer reads and asks for routes, reporter also reports, planner also imports and publishes, and admin also manages keys
     * @param areas the only areas that it opens, which need not exist yet; all by default
     * @param expiresAt never by default
     */
    record KeyRequest(
            String name,
            Role role,
            @Nullable List<String> areas,
            @Nullable Instant expiresAt) {

        KeyRequest {
            Check.text("name", name, 200);
            Check.size("areas", areas, 1, 1000);
            if (areas != null && role == Role.ADMIN) {
                throw new BadInputException(
                        "An admin can make any key, and so cannot be limited to 'areas'. Give the role planner.");
            }
            if (expiresAt != null) {
                Timestamps.requireUsable("expiresAt", expiresAt);
                if (expiresAt.isBefore(Instant.now())) {
                    throw new BadInputException(
                            "'expiresAt' is %s, which has passed. Give a later moment.".formatted(expiresAt));
                }
            }
        }
    }

    KeyController(ApiKeys keys) {
        this.keys = keys;
    }

    /** Says whose key or token this is, with its role and its areas. */
    @Requires(Role.VIEWER)
    @GetMapping("/me")
    Caller getCaller(Caller caller) {
        return caller;
    }

    /** Makes a key. Its secret is shown this once, and only a hash is stored. */
    @Requires(Role.ADMIN)
    @PostMapping("/keys")
    @ResponseStatus(HttpStatus.CREATED)
    ApiKeys.ApiKey createKey(@RequestBody KeyRequest request) {
        requireNonNullElse(request.areas(), List.<String>of()).forEach(area -> Names.requireId("an area", area));
        return keys.create(request.name(), request.role(), request.areas(), request.expiresAt());
    }

    /** Lists the keys, without their secrets. */
    @Requires(Role.ADMIN)
    @GetMapping("/keys")
    Items<ApiKeys.ApiKey> listKeys(Page page) {
        return page.items(keys.list(), ApiKeys.ApiKey.class);
    }

    /**
     * Revokes a key. Every replica refuses it within three seconds.
     *
     * @param id the key's id, which is not its secret
     */
    @Requires(Role.ADMIN)
    @DeleteMapping("/keys/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeKey(@PathVariable String id) {
        keys.revoke(id);
    }
}
