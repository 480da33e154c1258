package org.hinan.platform.access;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hinan.platform.problem.ApiException;
import org.hinan.platform.store.Timestamps;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The stored API keys, and the admin key from the environment. A key is 256 random bits, so a plain hash is enough to
 * store it by.
 */
@Component
public class ApiKeys {

    /** How long another replica may go on accepting a key that was revoked. */
    private static final Duration REMEMBERED = Duration.ofSeconds(3);

    private static final SecureRandom RANDOM = new SecureRandom();

    private final JdbcClient database;
    private final @Nullable String adminHash;
    private final Cache<String, Optional<Caller>> verified = Caffeine.newBuilder()
            .expireAfterWrite(REMEMBERED)
            .maximumSize(10_000)
            .build();

    /**
     * An API key.
     *
     * @param key the secret, shown only when the key is made
     */
    public record ApiKey(
            String id,
            String name,
            Role role,
            Instant createdAt,
            @Nullable String key) {}

    ApiKeys(JdbcClient database, @Value("${hinan.admin-key}") String adminKey) {
        this.database = database;
        adminHash = adminKey.isBlank() ? null : Sha256.hex(adminKey.strip());
    }

    public static String newSecret() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return "hinan_" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    Optional<Caller> verify(String secret) {
        String hash = Sha256.hex(secret);
        if (hash.equals(adminHash)) {
            return Optional.of(new Caller("admin", "HINAN_ADMIN_KEY", Role.ADMIN));
        }
        return verified.get(
                hash,
                unused -> database.sql("select * from api_key where sha256 = ?")
                        .param(hash)
                        .query((row, number) -> read(row))
                        .optional()
                        .map(key -> new Caller(key.id(), key.name(), key.role())));
    }

    public ApiKey create(String name, Role role) {
        String secret = newSecret();
        ApiKey key = new ApiKey(UUID.randomUUID().toString(), name, role, Timestamps.now(), secret);
        database.sql("insert into api_key (id, name, role, sha256, created_at) values (?, ?, ?, ?, ?)")
                .params(key.id(), name, role.name(), Sha256.hex(secret), Timestamps.toSql(key.createdAt()))
                .update();
        return key;
    }

    public List<ApiKey> list() {
        return database.sql("select * from api_key order by created_at, id")
                .query((row, number) -> read(row))
                .list();
    }

    public void revoke(String id) {
        if (database.sql("delete from api_key where id = ?").param(id).update() == 0) {
            throw ApiException.notFound("There is no key '%s'. GET /api/v1/keys lists them.".formatted(id));
        }
        verified.invalidateAll();
    }

    private static ApiKey read(ResultSet row) throws SQLException {
        return new ApiKey(
                row.getString("id"),
                row.getString("name"),
                Role.valueOf(row.getString("role")),
                requireNonNull(Timestamps.read(row, "created_at")),
                null);
    }
}
