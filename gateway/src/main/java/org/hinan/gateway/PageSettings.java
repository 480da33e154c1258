package org.hinan.gateway;

import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * What the dashboard is told about its installation.
 *
 * @param baseMap the address of an outside map's raster tiles, with {z}, {x} and {y} in it; empty for none
 * @param baseMapCredit the text that its owner asks to have shown
 */
@ConfigurationProperties("hinan.pages")
record PageSettings(String baseMap, String baseMapCredit) {
    private static final Pattern TILES =
            Pattern.compile("(https?://[A-Za-z0-9.-]+(?::\\d+)?)/(?=.*\\{z})(?=.*\\{x})(?=.*\\{y})\\S*");

    PageSettings {
        if (!baseMap.isEmpty() && !TILES.matcher(baseMap).matches()) {
            throw new IllegalArgumentException(
                    "HINAN_BASE_MAP is '%s'. Give an address of one host's tiles, as in https://tiles.example/{z}/{x}/{y}.png."
                            .formatted(baseMap));
        }
    }

    /** The one other host that the pages may then ask. */
    Optional<String> baseMapOrigin() {
        return TILES.matcher(baseMap).results().map(match -> match.group(1)).findFirst();
    }
}
