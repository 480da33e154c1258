package org.hinan.formats.source;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/** The bytes of one file: the upload, or an entry of a zip. They may be packed with gzip or bzip2. */
final class Content {

    private static final int BUFFER_BYTES = 1 << 16;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private final Workspace workspace;
    private final Opener opener;
    private final long size;
    private @Nullable Path stored;

    Content(Workspace workspace, Path upload) {
        this.workspace = workspace;
        opener = () -> Files.newInputStream(upload);
        size = workspace.uploadBytes();
        stored = upload;
    }

    Content(Workspace workspace, Archive archive, Archive.Entry entry) {
        this.workspace = workspace;
        opener = () -> archive.open(entry);
        size = entry.size();
    }

    /** The first bytes, as one character each. */
    String head() throws IOException {
        try (InputStream in = open(Progress.NONE)) {
            return new String(in.readNBytes(Signatures.HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    InputStream open(Progress progress) throws IOException {
        InputStream raw = opener.open();
        try {
            return UnpackingStream.ifPacked(
                    new BufferedInputStream(new ReportingStream(raw, size, progress), BUFFER_BYTES),
                    workspace.uploadBytes());
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    Path path() throws IOException {
        try (InputStream in = open(Progress.NONE)) {
            return stored == null || in instanceof UnpackingStream ? workspace.copy(in) : stored;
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
}
