package org.hinan.formats.shapefile;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hinan.formats.text.Encoding;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/** Settles the encoding of a .dbf. Its own language mark is ignored, since most writers put the same one on anything. */
final class DbfEncoding {

    /** A shorter sample is too little to doubt a .cpg by. */
    private static final int LEAST_BYTES_TO_DOUBT = 40;

    /** What other encodings turn into when read as CP932: half-width kana, and characters for private use. */
    private static final Pattern MISREAD_AS_CP932 = Pattern.compile("[\\uff61-\\uff9f\\ue000-\\uf8ff]");

    private static final Set<Encoding> GUESSABLE =
            Set.of(Encoding.UTF_8, Encoding.CP932, Encoding.EUC_JP, Encoding.CP949, Encoding.WINDOWS_1252);

    private DbfEncoding() {}

    /**
     * The user's word, else the .cpg's, else what the text looks like.
     *
     * @param samples names and values that are not plain ASCII
     */
    static Encoding settle(@Nullable String asked, @Nullable String cpg, List<DbfRecords.Text> samples)
            throws IOException {
        if (asked != null && !asked.isBlank()) {
            return Encoding.named(asked);
        }
        Encoding stated = cpg == null ? null : named(cpg);
        if (stated != null && (joined(samples).length < LEAST_BYTES_TO_DOUBT || !GUESSABLE.contains(stated))) {
            return stated;
        }
        Encoding seen;
        try {
            seen = decode(Encoding.UTF_8, samples) != null ? Encoding.UTF_8 : guess(samples);
        } catch (BadInputException doubt) {
            String japanese = decode(Encoding.CP932, samples);
            if (stated == null
                    && (japanese == null || MISREAD_AS_CP932.matcher(japanese).find())) {
                throw doubt;
            }
            return requireNonNullElse(stated, Encoding.CP932);
        }
        if (stated != null && !stated.equals(seen)) {
            throw new BadInputException(
                    "The .cpg says %s, but the text looks like %s. Say which is right with 'encoding'."
                            .formatted(stated.name(), seen.name()));
        }
        return seen;
    }

    /** Half a character at the end of a field spoils a guess, so a second one is made without the full fields. */
    private static Encoding guess(List<DbfRecords.Text> samples) throws IOException {
        try {
            return Encoding.detect(new ByteArrayInputStream(joined(samples)), null);
        } catch (BadInputException doubt) {
            List<DbfRecords.Text> whole =
                    samples.stream().filter(sample -> !sample.full()).toList();
            if (whole.isEmpty()) {
                throw doubt;
            }
            return Encoding.detect(new ByteArrayInputStream(joined(whole)), null);
        }
    }

    /** Null for a word that names no one encoding, such as the "System" of QGIS. */
    private static @Nullable Encoding named(String cpg) {
        String name = cpg.strip()
                .replaceFirst("(?i)^(ANSI|OEM) ", "")
                .replaceFirst("^8859-?", "ISO-8859-")
                .replaceFirst("^(\\d{3,4})$", "cp$1");
        try {
            return Encoding.named(name);
        } catch (BadInputException unknown) {
            return null;
        }
    }

    /** The samples as one text, or null if they are not all in the encoding. */
    private static @Nullable String decode(Encoding encoding, List<DbfRecords.Text> samples) {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        StringBuilder all = new StringBuilder();
        for (DbfRecords.Text sample : samples) {
            String text = sample.decode(decoder);
            // A lone last byte passes for half of a character, and so proves nothing.
            if (text == null || text.chars().allMatch(c -> c < 0x80)) {
                return null;
            }
            all.append(text);
        }
        return all.toString();
    }

    private static byte[] joined(List<DbfRecords.Text> samples) {
        ByteBuffer all = ByteBuffer.allocate(
                samples.stream().mapToInt(sample -> sample.bytes().limit() + 1).sum());
        samples.forEach(sample -> all.put(sample.bytes().duplicate()).put((byte) '\n'));
        return all.array();
    }
}
