package org.hinan.gateway;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the dashboard's settings. Like the pages, they need no key. */
@RestController
class PageSettingsController {
    private final PageSettings settings;

    PageSettingsController(PageSettings settings) {
        this.settings = settings;
    }

    @GetMapping("/settings.json")
    PageSettings settings() {
        return settings;
    }
}
