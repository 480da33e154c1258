package org.hinan.standalone.suite;

import org.hinan.standalone.machine.LaunchException;

/** A running suite. */
public sealed interface Suite permits OneProcessSuite, SplitSuite {

    /** Blocks for as long as the suite serves, and throws a {@link LaunchException} if a part of it dies. */
    void awaitFailure() throws InterruptedException;
}
