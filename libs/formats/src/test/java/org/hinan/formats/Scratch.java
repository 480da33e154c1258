package org.hinan.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a test's input to a file whose name says nothing of its format. */
final class Scratch {

    private Scratch() {}

    static Path file(Path folder, String text) {
        return file(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path file(Path folder, byte[] bytes) {
        try {
            return Files.write(folder.resolve("upload"), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
