package org.hinan.formats.source;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/** A zip. Its entries are only ever read as streams, so their names never reach the file system. */
public final class Archive implements Closeable {

    private static final Pattern CLUTTER =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\._|\\.DS_Store$|Thumbs\\.db$|desktop\\.ini$)|/$");

    /** A file in the archive, with forward slashes in its name. */
    public record Entry(String name, ZipArchiveEntry stored) {

        /** In lower case, and empty if there is none. */
        public String extension() {
            return name.substring(Math.min(name.length(), stem().length() + 1)).toLowerCase(Locale.ROOT);
        }

        /** The name with its folders, but without its extension. */
        public String stem() {
            int dot = name.lastIndexOf('.');
            return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
        }

        public long size() {
            return stored.getSize();
        }
    }

    private final ZipFile zip;
    private final long uploadBytes;
    private final List<Entry> entries;
    private final Set<Entry> claimed = new HashSet<>();
    private long claimedBytes;

    Archive(Path path, long uploadBytes) {
        this.uploadBytes = uploadBytes;
        try {
            ZipDirectory.check(path);
            zip = ZipFile.builder().setPath(path).setIgnoreLocalFileHeader(true).get();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
        entries = Collections.list(zip.getEntries()).stream()
                .map(stored -> new Entry(name(stored), stored))
                .filter(entry -> !CLUTTER.matcher(entry.name()).find())
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    /** The files, by name, without folders or what operating systems leave behind. */
    public List<Entry> entries() {
        return entries;
    }

    /** Counts entries towards the limit on unpacked size. Claiming them all before reading any refuses a file early. */
    void claim(List<Entry> wanted) {
        for (Entry entry : wanted) {
            if (claimed.add(entry)) {
                claimedBytes += Math.min(Math.max(0, entry.size()), Limits.MAX_UNPACKED_BYTES + 1);
                Limits.requireUnpacked(claimedBytes, uploadBytes);
            }
        }
    }

    /** An entry's content. Its size and checksum are checked as its last byte is read. */
    public InputStream open(Entry entry) {
        claim(List.of(entry));
        return new BufferedInputStream(new CheckedStream(entry));
    }

    /** The first bytes of an entry, as one character each. */
    public String head(Entry entry, int length) {
        try (InputStream in = new CheckedStream(entry)) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Japanese Windows writes names in CP932 and does not say so. macOS writes voiced kana as two characters. */
    private static String name(ZipArchiveEntry stored) {
        String name;
        try {
            name = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(stored.getRawName()))
                    .toString();
        } catch (CharacterCodingException e) {
            name = new String(stored.getRawName(), Charset.forName("windows-31j"));
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\\', '/');
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException("The zip is truncated or damaged. Download or pack it again.", cause);
    }

    /** The library checks neither size nor checksum. Damage is thrown unchecked, so no parser can take it for the end. */
    private final class CheckedStream extends InputStream {

        private final Entry entry;
        private final InputStream in;
        private final CRC32 checksum = new CRC32();
        private long done;

        CheckedStream(Entry entry) {
            this.entry = entry;
            if (!zip.canReadEntryData(entry.stored()) || entry.stored().getMethod() > 12) {
                throw new BadInputException(
                        "%s in the zip has a password, or is packed in an unusual way. Unpack it, and zip it plainly."
                                .formatted(Texts.quote(entry.name())));
            }
            try {
                in = zip.getInputStream(entry.stored());
            } catch (IOException | IllegalArgumentException e) {
                throw damaged(e);
            }
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                int count = in.read(buffer, offset, length);
                checksum.update(buffer, offset, Math.max(0, count));
                done += Math.max(0, count);
                if ((count < 0 || done >= entry.size())
                        && (done != entry.size()
                                || checksum.getValue() != entry.stored().getCrc())) {
                    throw new IOException("The size or the checksum is wrong");
                }
                return count;
            } catch (IOException | IllegalArgumentException | IllegalStateException e) {
                throw damaged(e);
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
