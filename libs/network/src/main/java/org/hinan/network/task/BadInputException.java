package org.hinan.network.task;

/**
 * Input that cannot be used. The message goes to the user as it is, so it names the field, row or point at fault and
 * says what to do about it.
 */
public class BadInputException extends RuntimeException {

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
