package org.hinan.formats.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hinan.formats.text.Encoding;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A file of a known format, perhaps zipped or packed with gzip or bzip2, that can be read any number of times. Closing
 * it removes its temporary files.
 */
public final class SourceFile implements AutoCloseable {

    private static final int MAX_ZIP_NESTING = 2;

    private final Workspace workspace;
    private Content content;
    private Format format = Format.CSV;
    private @Nullable Archive archive;
    private List<Archive.Entry> members = List.of();
    private @Nullable String entryName;
    private @Nullable String statedEncoding;
    private @Nullable Encoding encoding;

    private SourceFile(Path path) throws IOException {
        workspace = new Workspace(Files.size(path));
        content = new Content(workspace, path);
    }

    /**
     * Looks at the start of a file, and refuses it if it is empty or of a format that is not read.
     *
     * @param layer which file to take from a zip of several
     */
    public static SourceFile of(Path path, @Nullable String layer) {
        try {
            SourceFile file = new SourceFile(path);
            try {
                file.identify(layer, 0);
                return file;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void identify(@Nullable String layer, int depth) throws IOException {
        String head = content.head();
        archive = Signatures.isZip(head) ? workspace.archive(content.path()) : null;
        if (archive == null || ZipContents.isWorkbook(archive)) {
            format = Signatures.format(head);
            return;
        }
        Limits.require(depth + 1L, MAX_ZIP_NESTING, "The file", "levels of zips within zips");
        ZipContents inside = ZipContents.of(archive, layer);
        if (inside.format() != null) {
            format = inside.format();
            members = inside.entries();
            return;
        }
        Archive.Entry entry = inside.entries().get(0);
        content = new Content(workspace, archive, entry);
        entryName = entry.name();
        identify(layer, depth + 1);
    }

    public Format format() {
        return format;
    }

    /** The unpacked content. Reading it reports progress. */
    public InputStream bytes(Progress progress) throws IOException {
        return content.open(progress);
    }

    /** The unpacked content as a file, for a format that is not read from start to end. */
    public Path path() throws IOException {
        return content.path();
    }

    /** The name of this file in the zip that it came in. */
    public @Nullable String entryName() {
        return entryName;
    }

    /** The zip that a shapefile, a city model of many files or a workbook is. */
    public Archive archive() {
        return Objects.requireNonNull(archive, "The file is not a zip");
    }

    /** The .shp files or the city models of a zip. It is empty for any other file. */
    public List<Archive.Entry> members() {
        return members;
    }

    public InputStream bytes(Archive.Entry member, Progress progress) throws IOException {
        return new Content(workspace, archive(), member).open(progress);
    }

    /** A temporary copy of an entry of the zip. */
    public Path unpack(Archive.Entry member, Progress progress) throws IOException {
        return workspace.copy(bytes(member, progress));
    }

    /** An empty file that lasts until this is closed. */
    public Path temporaryFile() {
        try {
            return workspace.temporaryFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        workspace.close();
    }

    /** Takes the user's word for the encoding of the text. */
    public SourceFile encodedAs(@Nullable String name) {
        statedEncoding = name;
        return this;
    }

    /** The encoding of the content, which must be text. */
    public Encoding encoding() throws IOException {
        if (encoding == null) {
            try (InputStream in = bytes(Progress.NONE)) {
                encoding = Encoding.detect(in, statedEncoding);
            }
        }
        return encoding;
    }

    /** The content as text, without any byte order mark. Bytes that make no character are refused when they are met. */
    public Reader text(Progress progress) throws IOException {
        return encoding().reader(bytes(progress));
    }
}
