package org.hinan.system.harness;

import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Tools that a test cannot do without. A developer may lack one, and CI may not. */
public final class Needs {

    private Needs() {}

    public static <T> T tool(Optional<T> found, String name) {
        String message = name + " is missing. './hinan test' installs it, or says how.";
        if (found.isEmpty() && System.getenv("CI") != null) {
            throw new AssertionError(message);
        }
        Assumptions.assumeTrue(found.isPresent(), message);
        return found.get();
    }
}
