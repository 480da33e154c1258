package org.hinan.formats.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hinan.network.task.BadInputException;
import org.hinan.network.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A file of a known format, perhaps zipped or packed with gzip or bzip2, that can be read any number of times. Closing
 * it removes its temporary files.
 */
public final class SourceFile implements AutoCloseable {

    private static final int BYTE_ORDER_MARK = 0xfeff;
    private static final int MAX_ZIP_NESTING = 2;

    private final Workspace workspace;
    private Content content;
    private Format format = Format.CSV;
    private @Nullable Archive archive;
    private List<Archive.Entry> members = List.of();
    private @Nullable String entryName;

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
