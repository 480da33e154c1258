package org.hinan.formats.source;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.Consumer;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Streams a JSON file of any size, of which one value at a time, of a limited size, is held as a tree. */
public final class Json extends JsonParserDelegate {

    /** Enough for the largest shape, with heights. */
    private static final int MAX_VALUE_TOKENS = 5 * Limits.MAX_SHAPE_VERTICES + 100_000;

    private static final char RECORD_SEPARATOR = 0x1e;
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(Limits.MAX_NESTING)
                            .maxStringLength(Limits.MAX_FEATURE_BYTES / 4)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private int tokens;
    private long characters;

    private Json(JsonParser parser) {
        super(parser);
    }

    /** Hands a parser to some code, closes the text, and turns faults of syntax into {@link BadInputException}. */
    public static void read(Reader text, Consumer<Json> reader) {
        try (Json json = new Json(MAPPER.createParser(new WithoutSeparators(text)))) {
            reader.accept(json);
        } catch (StreamConstraintsException e) {
            throw new Limits.ExceededException(
                    "The JSON is nested over %d deep, or has a text or a number of absurd length. Export it again."
                            .formatted(Limits.MAX_NESTING));
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String where = at == null ? "" : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
            String why =
                    String.valueOf(e.getOriginalMessage()).replaceAll("(?s) \\((start marker|for \\w+ starting).*", "");
            throw new BadInputException(
                    "The JSON is malformed or truncated%s: %s.".formatted(where, Texts.name(why)), e);
        }
    }

    /** The value that starts at the current token. It counts towards the limit until {@link #forget} is called. */
    public JsonNode tree() {
        return MAPPER.readTree(this);
    }

    /** Says that the trees read so far are no longer held. */
    public void forget() {
        tokens = 0;
        characters = 0;
    }

    @Override
    public JsonToken nextToken() {
        JsonToken token = super.nextToken();
        if (token == JsonToken.VALUE_STRING || token == JsonToken.PROPERTY_NAME) {
            characters += getStringLength();
        }
        if (++tokens > MAX_VALUE_TOKENS || characters > Limits.MAX_FEATURE_BYTES) {
            throw new Limits.ExceededException(String.format(
                    Locale.ROOT,
                    "One feature has over %,d vertices, or as much other content. Simplify or split it.",
                    Limits.MAX_SHAPE_VERTICES));
        }
        return token;
    }

    @Override
    public @Nullable String nextName() {
        return nextToken() == JsonToken.PROPERTY_NAME ? currentName() : null;
    }

    /** RFC 8142 puts a control character before each feature of a sequence. */
    private static final class WithoutSeparators extends FilterReader {

        WithoutSeparators(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (buffer[i] == RECORD_SEPARATOR) {
                    buffer[i] = ' ';
                }
            }
            return count;
        }
    }
}
