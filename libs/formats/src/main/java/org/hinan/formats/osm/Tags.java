package org.hinan.formats.osm;

import java.util.List;

/** The tags of one element. There are few, so a search of one flat array beats a map in both time and space. */
final class Tags {

    static final Tags NONE = new Tags(List.of());

    private final String[] keysAndValues;

    Tags(List<String> keysAndValues) {
        this.keysAndValues = keysAndValues.toArray(String[]::new);
    }

    /** Roughly what the tags take in the heap, with the entry of the map that holds them. */
    long heapBytes() {
        long bytes = 80;
        for (String text : keysAndValues) {
            bytes += 24 + text.length();
        }
        return bytes;
    }

    boolean isEmpty() {
        return keysAndValues.length == 0;
    }

    /** The value, or the empty string if there is none. */
    String get(String key) {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            if (keysAndValues[i].equals(key)) {
                return keysAndValues[i + 1];
            }
        }
        return "";
    }

    /** The value of the first of some keys that has one, or the empty string. */
    String first(String... keys) {
        for (String key : keys) {
            if (has(key)) {
                return get(key);
            }
        }
        return "";
    }

    boolean has(String key) {
        return !get(key).isEmpty();
    }

    boolean is(String key, String value) {
        return get(key).equals(value);
    }

    /** Whether a key has any value but "no", as {@code bridge=viaduct} has. */
    boolean affirms(String key) {
        return has(key) && !is(key, "no");
    }
}
