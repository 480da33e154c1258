package org.hinan.platform.access;

import jakarta.servlet.http.HttpServletRequest;
import org.hinan.network.task.Words;
import org.hinan.platform.problem.ApiException;
import org.springframework.http.HttpStatus;

/**
 * Whoever made a request. A controller method gets it by taking a parameter of this type.
 *
 * @param id the id of their key
 */
public record Caller(String id, String name, Role role) {

    static final String ATTRIBUTE = Caller.class.getName();

    /** The caller of a request that has passed the {@link SignInFilter}. */
    public static Caller of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Caller caller) {
            return caller;
        }
        throw new ApiException(HttpStatus.UNAUTHORIZED, "This call needs a key.");
    }

    public void require(Role needed) {
        if (!role.covers(needed)) {
            throw new ApiException(
                    HttpStatus.FORBIDDEN,
                    "This call needs the role %s, and the key has the role %s. Ask an admin for another key."
                            .formatted(Words.of(needed), Words.of(role)));
        }
    }
}
