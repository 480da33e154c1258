package org.hinan.shelter.zdd;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers keys of a fixed count of longs from 0, in the order in which they are first seen. It makes no object for a key. */
public final class KeyTable {
    public static final int ABSENT = -1;

    private final int words;
    private long[] keys;

    /** Open addressing. A bucket holds a key's number plus one, or zero. */
    private int[] buckets = new int[16];

    private int size;

    public KeyTable(int words) {
        this.words = words;
        keys = new long[8 * words];
    }

    /** The most that one key takes, which is just after the arrays have doubled. */
    public static long bytesPerKey(int words) {
        return 2L * words * Long.BYTES + 4 * Integer.BYTES;
    }

    public int size() {
        return size;
    }

    /** One of the longs of a key. */
    public long word(int number, int word) {
        return keys[number * words + word];
    }

    /** A key's number, or {@link #ABSENT}. */
    public int find(long[] key) {
        return buckets[bucketOf(key, 0)] - 1;
    }

    /** A key's number, which is the next free one if the key is new. */
    public int intern(long[] key) {
        int bucket = bucketOf(key, 0);
        if (buckets[bucket] != 0) {
            return buckets[bucket] - 1;
        }
        System.arraycopy(key, 0, keys, size * words, words);
        buckets[bucket] = ++size;
        if (size * words == keys.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        buckets = new int[2 * buckets.length];
        for (int number = 0; number < size; number++) {
            buckets[bucketOf(keys, number * words)] = number + 1;
        }
    }

    private int bucketOf(long[] source, int start) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = HashCommon.murmurHash3(hash ^ source[start + word]);
        }
        int mask = buckets.length - 1;
        int bucket = (int) hash & mask;
        while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, source, start)) {
            bucket = (bucket + 1) & mask;
        }
        return bucket;
    }

    private boolean matches(int number, long[] source, int start) {
        for (int word = 0; word < words; word++) {
            if (keys[number * words + word] != source[start + word]) {
                return false;
            }
        }
        return true;
    }
}
