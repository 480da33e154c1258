package org.hinan.formats.source;

import java.util.Locale;
import org.hinan.network.task.BadInputException;

/** How much a file may hold. */
public final class Limits {

    public static final int MAX_FEATURES = 2_000_000;
    public static final int MAX_COLUMNS = 10_000;
    public static final int MAX_SHAPE_VERTICES = 500_000;
    public static final int MAX_SHAPE_PARTS = 20_000;
    public static final int MAX_FILE_VERTICES = 50_000_000;
    public static final int MAX_FEATURE_BYTES = 32 << 20;
    public static final int MAX_NESTING = 64;
    public static final int MAX_ENTRIES = 300_000;

    static final long MAX_UNPACKED_BYTES = 16L << 30;
    private static final long ALWAYS_UNPACKED_BYTES = 256L << 20;
    private static final int MAX_UNPACKING_RATIO = 200;
    private static final double USABLE_SHARE_OF_HEAP = 0.75;

    /** Input past a limit. It refuses the file, where another fault of one feature only skips that feature. */
    public static final class ExceededException extends BadInputException {
        public ExceededException(String message) {
            super(message);
        }
    }

    /** What a running service, with an embedded database, takes before any file. */
    private static final long SERVICE_BYTES = 256L << 20;

    private Limits() {}

    /** Refuses a count that is too high, with a message such as "The file has over 10 features." */
    public static void require(long count, long most, String owner, String things) {
        if (count > most) {
            throw new ExceededException(String.format(
                    Locale.ROOT, "%s has over %,d %s. Cut it down to what the area needs.", owner, most, things));
        }
    }

    /** Refuses a layer that would exhaust the heap, which would fail everyone else's requests too. */
    public static void requireMemory(long estimatedBytes) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        if (estimatedBytes > USABLE_SHARE_OF_HEAP * Math.max(heapBytes / 4, heapBytes - SERVICE_BYTES)) {
            throw new ExceededException(("The file holds more than fits in this service's %d MB of memory. Cut it down"
                            + " to the area, or give the service a larger heap with -Xmx.")
                    .formatted(heapBytes >> 20));
        }
    }

    public static void requireUnpacked(long unpackedBytes, long uploadBytes) {
        if (unpackedBytes > MAX_UNPACKED_BYTES) {
            throw new ExceededException("The file unpacks to over 16 GiB. Cut it down to the area.");
        }
        if (unpackedBytes > ALWAYS_UNPACKED_BYTES && unpackedBytes > MAX_UNPACKING_RATIO * uploadBytes) {
            throw new ExceededException("The file unpacks to over %d times its size. If it is sound, send it unpacked."
                    .formatted(MAX_UNPACKING_RATIO));
        }
    }
}
