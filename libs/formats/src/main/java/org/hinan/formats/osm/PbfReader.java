package org.hinan.formats.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.hinan.formats.source.Limits;
import org.hinan.formats.values.Texts;
import org.hinan.network.task.BadInputException;

/**
 * Reads OSM PBF. The blocks are framed here, because the library's own stream takes a cut in the middle of a block for
 * the end of the file.
 */
final class PbfReader {

    // The first two are the format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    /** The number of elements at which the common writers start a new block. */
    private static final int FULL_BLOCK = 8000;

    /** How far a block can swell as the library turns it into objects. */
    private static final int MOST_HEAP_PER_BYTE = 30;

    private final InputStream in;
    private final OsmData data;
    private int blockNumber = 1;
    private long packedBytes;
    private long unpackedBytes;

    PbfReader(InputStream in, OsmData data) {
        this.in = in;
        this.data = data;
    }

    void read() throws IOException {
        int lastElements = 0;
        try {
            for (int first = in.read(); first >= 0; first = in.read()) {
                int headerSize =
                        ByteBuffer.allocate(4).put((byte) first).put(take(3, 3)).getInt(0);
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(headerSize, MAX_HEADER_BYTES));
                byte[] content = unpack(Fileformat.Blob.parseFrom(take(header.getDatasize(), MAX_BLOCK_BYTES)));
                packedBytes += header.getDatasize();
                unpackedBytes += content.length;
                Limits.requireUnpacked(unpackedBytes, packedBytes);
                Limits.requireMemory((long) MOST_HEAP_PER_BYTE * content.length);
                switch (header.getType()) {
                    case "OSMHeader" -> checkFeatures(Osmformat.HeaderBlock.parseFrom(content));
                    case "OSMData" -> lastElements = readBlock(Osmformat.PrimitiveBlock.parseFrom(content));
                    default -> throw damaged("its type is unknown");
                }
                blockNumber++;
            }
        } catch (InvalidProtocolBufferException e) {
            throw damaged("it cannot be decoded");
        }
        // The format has no end mark, so a cut exactly between two blocks can only be suspected.
        if (lastElements == FULL_BLOCK) {
            data.warnings.add(
                    "The PBF file ends on a full block, so it may be truncated. Check its size at the source.");
        }
    }

    private int readBlock(Osmformat.PrimitiveBlock block) {
        try {
            return new PbfBlock(block, data).read();
        } catch (IndexOutOfBoundsException e) {
            throw damaged("its lists do not match");
        }
    }

    private byte[] take(int size, int most) throws IOException {
        if (size < 0 || size > most) {
            throw damaged("its stated size is impossible");
        }
        byte[] bytes = in.readNBytes(size);
        if (bytes.length < size) {
            throw new BadInputException(
                    "The PBF file is truncated: it ends inside block %d. Download it again.".formatted(blockNumber));
        }
        return bytes;
    }

    private byte[] unpack(Fileformat.Blob blob) {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new BadInputException(("Block %d of the PBF file is damaged, or packed with something other than"
                            + " zlib. Write the file again with zlib, the usual default.")
                    .formatted(blockNumber));
        }
        int size = blob.getRawSize();
        if (size < 0 || size > MAX_BLOCK_BYTES) {
            throw damaged("its stated size is impossible");
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.getZlibData().toByteArray());
            // The spare byte lets the inflater go on to the checksum.
            byte[] content = new byte[size + 1];
            if (inflater.inflate(content) != size || !inflater.finished()) {
                throw damaged("it does not unpack to its stated size");
            }
            return Arrays.copyOf(content, size);
        } catch (DataFormatException e) {
            throw damaged("it cannot be unpacked");
        } finally {
            inflater.end();
        }
    }

    private static void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw new BadInputException("The PBF file needs the feature %s. Give a plain extract, without history."
                        .formatted(Texts.quote(feature)));
            }
        }
    }

    private BadInputException damaged(String why) {
        return new BadInputException(
                "Block %d of the PBF file is damaged: %s. Download the file again.".formatted(blockNumber, why));
    }
}
