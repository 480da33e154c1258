package org.hinan.shelter.phone;

import java.time.Duration;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Check;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * The operator's rules for registrations.
 *
 * @param hold how long a place is kept beyond twice the walking time
 * @param retention how long a position is kept
 * @param maxParty persons in one registration
 * @param clientShare of a shelter's capacity, that one address can take
 * @param secret keys the hashes that the database alone must not be enough to undo
 */
@Component
record PhoneSettings(
        @Value("${hinan.hold}") Duration hold,
        @Value("${hinan.retention}") Duration retention,
        @Value("${hinan.max-party}") int maxParty,
        @Value("${hinan.client-share}") double clientShare,
        @Value("${hinan.admin-key}") String secret) {

    PhoneSettings {
        // A bare number would be read as milliseconds.
        if (hold.toSeconds() < 1 || retention.toSeconds() < 1) {
            throw new BadInputException(
                    "HINAN_HOLD and HINAN_RETENTION must be a second or more. Give them with a unit, as in 30m or 24h.");
        }
        Check.range("HINAN_MAX_PARTY", maxParty, 1, 10_000);
        Check.positive("HINAN_CLIENT_SHARE", clientShare, 1);
    }

    @Override
    public String toString() {
        return "PhoneSettings";
    }
}
