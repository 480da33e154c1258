package org.hinan.shelter.ledger;

import org.jspecify.annotations.Nullable;

/**
 * What is stored in place of a phone's token.
 *
 * @param retryHash finds the registration again when its request is repeated; null if it had no Idempotency-Key
 * @param retrySalt with the repeated request, gives the same token again
 */
public record Credential(
        String tokenHash,
        @Nullable String retryHash,
        @Nullable String retrySalt) {}
