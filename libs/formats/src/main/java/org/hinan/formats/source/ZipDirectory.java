package org.hinan.formats.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Checks a zip's list of entries before the library loads it. The library would hold any number of entries in memory,
 * and would take damage in the middle of the list for its end.
 */
final class ZipDirectory {

    private static final int ENTRY = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int ENTRY_BYTES = 46;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_BYTES = 20;
    private static final int END_64_BYTES = 56;
    private static final int MAX_COMMENT_BYTES = 0xffff;
    private static final int MAX_BYTES = 80 << 20;

    private ZipDirectory() {}

    static void check(Path zip) throws IOException {
        try (FileChannel file = FileChannel.open(zip)) {
            int tailBytes = (int) Math.min(file.size(), LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES);
            ByteBuffer tail = Binary.at(file, file.size() - tailBytes, tailBytes);
            int end = tailBytes - END_BYTES;
            while (end >= 0 && tail.getInt(end) != END) {
                end--;
            }
            if (end < 0) {
                throw new EOFException();
            }
            if (end >= LOCATOR_BYTES && tail.getInt(end - LOCATOR_BYTES) == END_64_LOCATOR) {
                long position = tail.getLong(end - LOCATOR_BYTES + 8);
                walk(file, Binary.at(file, position, END_64_BYTES).getLong(48), position);
            } else {
                long start = Integer.toUnsignedLong(tail.getInt(end + 16));
                long stop = file.size() - tailBytes + end;
                if (stop - start != Integer.toUnsignedLong(tail.getInt(end + 12))) {
                    throw new EOFException();
                }
                walk(file, start, stop);
            }
        }
    }

    private static void walk(FileChannel file, long start, long stop) throws IOException {
        if (start < 0 || start > stop) {
            throw new EOFException();
        }
        Limits.require(stop - start, MAX_BYTES, "The zip", "bytes in its list of entries");
        InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(start)));
        long left = stop - start;
        for (int count = 1; left > 0; count++) {
            Limits.require(count, Limits.MAX_ENTRIES, "The zip", "entries");
            ByteBuffer entry = Binary.next(in, ENTRY_BYTES);
            int namesAndExtras = entry.getChar(28) + entry.getChar(30) + entry.getChar(32);
            left -= ENTRY_BYTES + namesAndExtras;
            if (entry.getInt(0) != ENTRY || left < 0) {
                throw new EOFException();
            }
            in.skipNBytes(namesAndExtras);
        }
    }
}
