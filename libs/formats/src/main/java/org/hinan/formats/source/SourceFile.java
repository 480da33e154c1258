package org.hinan.formats.source;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;

/** A file of a known format, perhaps packed with gzip or bzip2, that can be read any number of times. */
public final class SourceFile {

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private final Path path;
    private final Format format;

    private SourceFile(Path path, Format format) {
        this.path = path;
        this.format = format;
    }

    /** Looks at the start of a file, and refuses it if it is empty or of a format that is not read. */
    public static SourceFile of(Path path) {
        try (InputStream in = open(path, Progress.NONE)) {
            String head = new String(in.readNBytes(Signatures.HEAD_BYTES), StandardCharsets.ISO_8859_1);
            return new SourceFile(path, Signatures.format(head));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Format format() {
        return format;
    }

    /** The unpacked content. Reading it reports progress. */
    public InputStream bytes(Progress progress) throws IOException {
        return open(path, progress);
    }

    /** The content as text, without any byte order mark. Bytes that are not UTF-8 are refused when they are met. */
    public Reader text(Progress progress) throws IOException {
        BufferedReader reader = new BufferedReader(new StrictUtf8Reader(bytes(progress)));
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

    private static InputStream open(Path path, Progress progress) throws IOException {
        long size = Files.size(path);
        InputStream file = Files.newInputStream(path);
        try {
            return UnpackingStream.ifPacked(
                    new BufferedInputStream(new ReportingStream(file, size, progress), BUFFER_BYTES));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static final class ReportingStream extends FilterInputStream {

        private final long size;
        private final Progress progress;
        private long done;

        ReportingStream(InputStream in, long size, Progress progress) {
            super(in);
            this.size = Math.max(1, size);
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            progress.report(Math.min(1, (double) done / size));
            return count;
        }
    }

    private static final class StrictUtf8Reader extends InputStreamReader {

        StrictUtf8Reader(InputStream in) {
            super(in, StandardCharsets.UTF_8.newDecoder());
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            try {
                return super.read(buffer, offset, length);
            } catch (CharacterCodingException e) {
                throw new BadInputException(
                        "The file is not UTF-8 text: it is in another encoding, such as Shift_JIS, or it is cut short."
                                + " Save it as UTF-8 (in Excel, 'CSV UTF-8').",
                        e);
            }
        }
    }
}
