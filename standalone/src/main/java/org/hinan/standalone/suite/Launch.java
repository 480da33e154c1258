package org.hinan.standalone.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hinan.standalone.machine.Database;
import org.hinan.standalone.machine.Ports;

/** What either kind of suite needs in order to start. */
public record Launch(Settings settings, DataFolder folder, String adminKey, Cleanup cleanup) {

    /** The variables of a service. */
    Map<String, String> serviceVariables(Database database) {
        Map<String, String> variables = new HashMap<>(database.variables());
        variables.put("HINAN_ADMIN_KEY", adminKey);
        return variables;
    }

    /** The variables of the gateway, given the ports of the risk, route, shelter and restoration services. */
    Map<String, String> gatewayVariables(int... ports) {
        List<String> names = List.of("HINAN_RISK_URL", "HINAN_ROUTE_URL", "HINAN_SHELTER_URL", "HINAN_RESTORATION_URL");
        Map<String, String> variables = new HashMap<>();
        for (int service = 0; service < names.size(); service++) {
            variables.put(names.get(service), "http://" + Ports.LOOPBACK + ":" + ports[service]);
        }
        variables.put("HINAN_HOLD_FILE", folder.holdFile().toString());
        return variables;
    }

    /** The arguments of an application: it listens on loopback only, and logs to a file that is rotated. */
    List<String> arguments(String application, int port) {
        return List.of(
                "--server.address=" + Ports.LOOPBACK,
                "--server.port=" + port,
                "--logging.file.name=" + folder.log(application),
                "--logging.threshold.console=OFF");
    }
}
