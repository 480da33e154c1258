package org.hinan.standalone.machine;

/** Something that the user can put right. The message is printed as it is, with no stack trace. */
public final class LaunchException extends RuntimeException {

    public LaunchException(String message) {
        super(message);
    }

    public LaunchException(String message, Throwable cause) {
        super(message, cause);
    }
}
