package org.hinan.risk.admin;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.hinan.network.task.Check;
import org.hinan.platform.access.ApiKeys;
import org.hinan.platform.access.Caller;
import org.hinan.platform.access.Requires;
import org.hinan.platform.access.Role;
import org.hinan.platform.listing.Items;
import org.hinan.platform.listing.Page;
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
     */
    record KeyRequest(String name, Role role) {

        KeyRequest {
            Check.text("name", name, 200);
        }
    }

    KeyController(ApiKeys keys) {
        this.keys = keys;
    }

    /** Says whose key this is, and its role. */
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
        return keys.create(request.name(), request.role());
    }

    /** Lists the keys, without their secrets. */
    @Requires(Role.ADMIN)
    @GetMapping("/keys")
    Items<ApiKeys.ApiKey> listKeys(Page page) {
        return page.items(keys.list(), ApiKeys.ApiKey.class);
    }

    /** Revokes a key. Every replica refuses it within three seconds. */
    @Requires(Role.ADMIN)
    @DeleteMapping("/keys/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeKey(@PathVariable String id) {
        keys.revoke(id);
    }
}
