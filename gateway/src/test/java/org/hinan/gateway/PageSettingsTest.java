package org.hinan.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageSettingsTest {
    @Test
    void onlyTheBaseMapsOwnHostIsLetIn() {
        assertThat(new PageSettings("", "").baseMapOrigin()).isEmpty();
        assertThat(new PageSettings("https://tiles.example:8443/pale/{z}/{x}/{y}.png?k=a;b", "").baseMapOrigin())
                .contains("https://tiles.example:8443");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example/{z}/{x}/{y}",
                "https://tiles.example/map.png",
                "https://*/{z}/{x}/{y}",
                "https://a; script-src */{z}/{x}/{y}"
            })
    void aBadAddressIsNamed(String address) {
        assertThatThrownBy(() -> new PageSettings(address, "")).hasMessageContaining("HINAN_BASE_MAP");
    }
}
