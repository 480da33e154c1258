package org.hinan.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ConnectException;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.netty.channel.AbortedException;

class GatewayErrorsTest {

    @Test
    void aLostConnectionAsksTheCallerToTryAgain() {
        for (Throwable lost : List.of(new ConnectException("refused"), AbortedException.beforeSend())) {
            assertThat(GatewayErrors.problemOf(lost).getStatus()).isEqualTo(503);
        }
    }
}
