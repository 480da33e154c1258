package org.hinan.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;

class ClientHeaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127.0.0.1    |                                       |
            203.0.113.7  |                                       | 203.0.113.7
            203.0.113.7  | 198.51.100.1                          | 203.0.113.7
            203.0.113.7  | 127.0.0.1                             | 203.0.113.7
            10.0.0.1     | 198.51.100.1, 203.0.113.7, 10.0.0.2   | 203.0.113.7
            10.0.0.1     | 203.0.113.7:4711                      | 203.0.113.7
            10.0.0.1     | 198.51.100.1, unknown                 | 10.0.0.1
            127.0.0.1    | 127.0.0.1                             | 127.0.0.1
            10.0.0.1     | [2001:db8:1:2::5]:4711                | 20010db800010002
            2001:db8::9  | 198.51.100.1                          | 20010db800000000
            """)
    void onlyATrustedProxyIsBelieved(String peer, String forwardedFor, String client) {
        HttpHeaders headers = new HttpHeaders();
        if (forwardedFor != null) {
            headers.add("X-Forwarded-For", forwardedFor);
        }

        assertThat(new ClientHeader("127.0.0.0/8, ::1, 10.0.0.0/8")
                        .clientOf(NetUtil.createInetAddressFromIpAddressString(peer), headers))
                .isEqualTo(client);
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy", "10.0.0.0/33", "10.0.0.0/"})
    void aBadSettingIsNamed(String setting) {
        assertThatThrownBy(() -> new ClientHeader(setting))
                .hasMessageContaining("HINAN_TRUSTED_PROXIES has '" + setting);
    }
}
