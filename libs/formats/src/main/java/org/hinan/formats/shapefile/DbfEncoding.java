package org.hinan.formats.shapefile;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/** Settles the encoding of a .dbf. Its own language mark is ignored, since most writers put the same one on anything. */
final class DbfEncoding {

    private static final Charset CP932 = Charset.forName("windows-31j");

    private DbfEncoding() {}

    /**
     * The encoding.
     *
     * @param cpg the content of the .cpg
     * @param samples names and values that are not plain ASCII
     */
    static Charset settle(@Nullable String cpg, List<DbfRecords.Text> samples) {
        if (cpg != null && !cpg.isBlank()) {
            return named(cpg.strip());
        }
        return fits(StandardCharsets.UTF_8, samples) ? StandardCharsets.UTF_8 : CP932;
    }

    private static Charset named(String cpg) {
        try {
            return Charset.forName(cpg);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The .cpg names the encoding %s, which is not known.".formatted(Texts.quote(cpg)), e);
        }
    }

    private static boolean fits(Charset charset, List<DbfRecords.Text> samples) {
        CharsetDecoder decoder = charset.newDecoder();
        return samples.stream().allMatch(sample -> sample.decode(decoder) != null);
    }
}
