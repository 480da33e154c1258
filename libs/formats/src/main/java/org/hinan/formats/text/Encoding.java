package org.hinan.formats.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How a file's text is written.
 *
 * @param name as users know it
 */
public record Encoding(String name, Charset charset) {

    public static final Encoding UTF_8 = new Encoding("UTF-8", StandardCharsets.UTF_8);
    public static final Encoding UTF_16LE = new Encoding("UTF-16LE", StandardCharsets.UTF_16LE);
    public static final Encoding UTF_16BE = new Encoding("UTF-16BE", StandardCharsets.UTF_16BE);
    public static final Encoding CP932 = new Encoding("CP932", Charset.forName("windows-31j"));
    public static final Encoding EUC_JP = new Encoding("EUC-JP", Charset.forName("x-eucJP-Open"));
    public static final Encoding CP949 = new Encoding("CP949", Charset.forName("x-windows-949"));
    public static final Encoding WINDOWS_1252 = new Encoding("Windows-1252", Charset.forName("windows-1252"));

    private static final int HEAD_BYTES = 4096;
    private static final int BYTE_ORDER_MARK = 0xfeff;

    /** An encoding by any usual name. Shift_JIS, EUC-KR and Latin-1 mean their Windows supersets, as in a browser. */
    public static Encoding named(String name) {
        return switch (Texts.fold(name).replaceAll("[^a-z0-9]", "")) {
            case "utf8", "utf8sig", "utf8bom", "65001" -> UTF_8;
            case "utf16", "utf16le" -> UTF_16LE;
            case "cp932", "932", "ms932", "windows31j", "shiftjis", "sjis" -> CP932;
            case "eucjp" -> EUC_JP;
            case "cp949", "949", "ms949", "windows949", "euckr", "uhc" -> CP949;
            case "windows1252", "cp1252", "1252", "latin1", "iso88591" -> WINDOWS_1252;
            default -> other(name.strip());
        };
    }

    private static Encoding other(String name) {
        try {
            Charset charset = Charset.forName(name);
            return new Encoding(charset.name(), charset);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "The encoding %s is not known. Give 'encoding' as UTF-8, UTF-16, CP932, EUC-JP, CP949 or Windows-1252."
                            .formatted(Texts.quote(name)),
                    unknown);
        }
    }

    /**
     * Tells the encoding of a text, reading as much of it as that takes. Plain ASCII counts as UTF-8.
     *
     * @param stated the user's word, which only the marks of UTF-8 and UTF-16 overrule
     * @throws BadInputException if no encoding fits, or several do
     */
    public static Encoding detect(InputStream content, @Nullable String stated) throws IOException {
        Encoding chosen = stated == null || stated.isBlank() ? null : named(stated);
        BufferedInputStream in = new BufferedInputStream(content);
        in.mark(HEAD_BYTES);
        Encoding marked = marked(in.readNBytes(HEAD_BYTES));
        in.reset();
        if (marked != null) {
            return marked;
        }
        return chosen != null ? chosen : Guess.from(in);
    }

    /** The encoding that a byte order mark shows, or the zero bytes of UTF-16 in its ASCII characters. */
    public static @Nullable Encoding marked(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\u00ef\u00bb\u00bf")) {
            return UTF_8;
        }
        if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
            return text.charAt(0) == 0xff ? UTF_16LE : UTF_16BE;
        }
        int[] zeros = new int[2];
        for (int index = 0; index < head.length; index++) {
            zeros[index % 2] += head[index] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < Math.max(4, head.length / 10) || most < 5 * Math.min(zeros[0], zeros[1])) {
            return null;
        }
        return zeros[1] == most ? UTF_16LE : UTF_16BE;
    }

    /** The text, without any byte order mark. Bytes that make no character are refused when they are met. */
    public Reader reader(InputStream content) throws IOException {
        BufferedReader reader = new BufferedReader(new StrictReader(content, this));
        try {
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
            return reader;
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    private static final class StrictReader extends InputStreamReader {

        private final String name;

        StrictReader(InputStream in, Encoding encoding) {
            super(in, encoding.charset().newDecoder());
            name = encoding.name();
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            try {
                return super.read(buffer, offset, length);
            } catch (CharacterCodingException e) {
                throw new BadInputException(
                        "Part of the file is not %s text: it is truncated or damaged, or in another encoding. Name that with 'encoding', or save it as UTF-8 (in Excel, 'CSV UTF-8')."
                                .formatted(name),
                        e);
            }
        }
    }
}
