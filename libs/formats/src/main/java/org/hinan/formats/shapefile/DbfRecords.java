package org.hinan.formats.shapefile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hinan.formats.features.Collector;
import org.hinan.formats.source.Binary;
import org.jspecify.annotations.Nullable;

/**
 * The records of a .dbf, as bytes, so that the encoding can be told from them. Deleted records are given too, since each
 * stands beside a shape.
 */
final class DbfRecords {

    private static final int BLOCK_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_COLUMNS = 0x0d;
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*\\.\\d+([eE][+-]?\\d{1,3})?");

    /**
     * Text without its padding.
     *
     * @param full whether it fills its field, in which case its last character may have been cut in two
     */
    record Text(ByteBuffer bytes, boolean full) {

        /** The text, or null if the bytes are not in the decoder's encoding. */
        @Nullable
        String decode(CharsetDecoder decoder) {
            CharBuffer text = CharBuffer.allocate(bytes.remaining());
            return decoder.reset().decode(bytes.duplicate(), text, !full).isError()
                    ? null
                    : text.flip().toString();
        }

        /** The same text, without a hold on its whole record. */
        Text copy() {
            return new Text(
                    ByteBuffer.allocate(bytes.limit()).put(bytes.duplicate()).flip(), full);
        }

        boolean isAscii() {
            for (int i = 0; i < bytes.limit(); i++) {
                if (bytes.get(i) < 0) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A column, and where it lies in a record. */
    record Column(Text name, char type, int offset, int width) {

        Text in(ByteBuffer record) {
            return trimmed(record, offset, width);
        }

        /** The value as a table would show it. Memos and binary types hold nothing that a layer reads. */
        String value(String text) {
            return switch (type) {
                case 'C', 'D' -> text;
                case 'N', 'F' -> number(text.strip());
                case 'L' -> text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
                default -> "";
            };
        }

        private static String number(String text) {
            if (text.startsWith("*")) {
                return "";
            }
            return FRACTION.matcher(text).matches() ? Collector.text(Double.parseDouble(text)) : text;
        }
    }

    private final InputStream in;
    private final int count;
    private final int recordBytes;
    private final List<Column> columns = new ArrayList<>();

    DbfRecords(InputStream in) throws IOException {
        this.in = in;
        ByteBuffer header = Binary.next(in, BLOCK_BYTES);
        count = header.getInt(4);
        recordBytes = header.getChar(10);
        ByteBuffer blocks = Binary.next(in, header.getChar(8) - BLOCK_BYTES);
        int offset = 1;
        for (int at = 0; at + BLOCK_BYTES <= blocks.limit() && blocks.get(at) != END_OF_COLUMNS; at += BLOCK_BYTES) {
            int width = Byte.toUnsignedInt(blocks.get(at + 16));
            Text name = trimmed(blocks, at, NAME_BYTES);
            // Most writers cut a name at 10 bytes, and leave the last for its end mark.
            boolean full = name.bytes().limit() >= NAME_BYTES - 1;
            columns.add(new Column(new Text(name.bytes(), full), (char) blocks.get(at + NAME_BYTES), offset, width));
            offset += width;
        }
        if (count < 0 || offset > recordBytes) {
            throw new EOFException();
        }
    }

    int count() {
        return count;
    }

    List<Column> columns() {
        return columns;
    }

    ByteBuffer next() throws IOException {
        return Binary.next(in, recordBytes);
    }

    static boolean isDeleted(ByteBuffer record) {
        return record.get(0) == '*';
    }

    private static Text trimmed(ByteBuffer bytes, int offset, int width) {
        int length = 0;
        for (int i = 0; i < width && bytes.get(offset + i) != 0; i++) {
            if (bytes.get(offset + i) != ' ') {
                length = i + 1;
            }
        }
        return new Text(bytes.slice(offset, length), length == width);
    }
}
