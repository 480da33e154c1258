package org.hinan.formats.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.hinan.network.task.BadInputException;

/**
 * Unpacks gzip or bzip2. Damage is thrown as {@link BadInputException}, because the JDK's XML parser takes an {@code
 * EOFException} for the proper end of a document.
 */
final class UnpackingStream extends InputStream {

    private static final int SIGNATURE_BYTES = 3;

    private final InputStream in;
    private final String packing;
    private final long uploadBytes;
    private long unpackedBytes;

    private UnpackingStream(InputStream in, String packing, long uploadBytes) {
        this.uploadBytes = uploadBytes;
        this.in = in;
        this.packing = packing;
    }

    static InputStream ifPacked(BufferedInputStream in, long uploadBytes) throws IOException {
        in.mark(SIGNATURE_BYTES);
        byte[] head = in.readNBytes(SIGNATURE_BYTES);
        in.reset();
        boolean gzip = GzipCompressorInputStream.matches(head, head.length);
        if (!gzip && !BZip2CompressorInputStream.matches(head, head.length)) {
            return in;
        }
        String packing = gzip ? "gzip" : "bzip2";
        try {
            // Parallel packers write several streams end to end, and all of them belong to the file.
            InputStream unpacked = gzip
                    ? GzipCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .get()
                    : new BZip2CompressorInputStream(in, true);
            return new UnpackingStream(unpacked, packing, uploadBytes);
        } catch (IOException e) {
            throw damaged(packing, e);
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
            unpackedBytes += Math.max(0, count);
            Limits.requireUnpacked(unpackedBytes, uploadBytes);
            return count;
        } catch (IOException e) {
            throw damaged(packing, e);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static BadInputException damaged(String packing, IOException cause) {
        return new BadInputException(
                "The %s file is truncated or damaged. Download or pack it again.".formatted(packing), cause);
    }
}
