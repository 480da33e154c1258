package org.hinan.formats.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** The archives and temporary files of one reading. Closing it leaves nothing behind. */
final class Workspace implements AutoCloseable {

    private static final long MAX_COPY_BYTES = 4L << 30;
    private static final int BUFFER_BYTES = 1 << 16;

    private final long uploadBytes;
    private final Deque<Closeable> toClose = new ArrayDeque<>();

    Workspace(long uploadBytes) {
        this.uploadBytes = uploadBytes;
    }

    long uploadBytes() {
        return uploadBytes;
    }

    Archive archive(Path zip) {
        Archive archive = new Archive(zip, uploadBytes);
        toClose.push(archive);
        return archive;
    }

    Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("hinan-import-", ".tmp");
        toClose.push(() -> Files.deleteIfExists(file));
        return file;
    }

    /** Copies a stream to a temporary file, and closes it. */
    Path copy(InputStream content) throws IOException {
        try (content) {
            Path file = temporaryFile();
            try (OutputStream out = Files.newOutputStream(file)) {
                byte[] buffer = new byte[BUFFER_BYTES];
                long bytes = 0;
                for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                    bytes += count;
                    Limits.require(bytes, MAX_COPY_BYTES, "One unpacked file", "bytes");
                    out.write(buffer, 0, count);
                }
            }
            return file;
        }
    }

    @Override
    public void close() {
        IOException failure = null;
        while (!toClose.isEmpty()) {
            try {
                toClose.pop().close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw new UncheckedIOException(failure);
        }
    }
}
