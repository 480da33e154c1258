package org.hinan.shelter.phone;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hinan.platform.access.Sha256;
import org.hinan.shelter.ledger.Credential;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes tokens, and the hashes that are stored in place of tokens and addresses. */
@Component
class Secrets {
    private static final String HMAC = "HmacSHA256";
    private static final int RANDOM_BYTES = 32;

    /** 24 bits tell a town's addresses apart, and leave hundreds of candidates for whoever has the key. */
    private static final int CLIENT_CHARACTERS = 4;

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;

    /** A token for the phone, and what to store for it. */
    record Issued(String token, Credential credential) {}

    Secrets(PhoneSettings settings) {
        key = new SecretKeySpec(("phones " + settings.secret()).getBytes(StandardCharsets.UTF_8), HMAC);
    }

    Issued issue() {
        String token = random();
        return new Issued(token, new Credential(Sha256.hex(token), null, null));
    }

    /** The same request and salt give the same token, so a retry gets it again although it is stored nowhere. */
    Issued issue(String request, @Nullable String storedSalt) {
        String salt = storedSalt == null ? random() : storedSalt;
        String token = keyed("token " + salt + " " + request);
        return new Issued(token, new Credential(Sha256.hex(token), retryHash(request), salt));
    }

    /** Keyed, since the request has a position, which could otherwise be found by trial. */
    String retryHash(String request) {
        return keyed("retry " + request);
    }

    @Nullable
    String client(String area, @Nullable String address) {
        return address == null ? null : keyed("client " + area + " " + address).substring(0, CLIENT_CHARACTERS);
    }

    private String random() {
        byte[] bytes = new byte[RANDOM_BYTES];
        random.nextBytes(bytes);
        return text(bytes);
    }

    private String keyed(String message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return text(mac.doFinal(message.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, impossible);
        }
    }

    private static String text(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
